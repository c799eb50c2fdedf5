package org.bihua.engine.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.junit.jupiter.api.Test;

class RerankingTest {
    private final StructureModel model = StructureModel.starter();

    private List<Candidate> reranked(Ink ink, List<Candidate> candidates) {
        return model.rerank(ink, ink.writing(), candidates);
    }

    @Test
    void theRemainderDecidesBetweenHoldersOfOnePart() {
        assertThat(reranked(Written.neatly("拨"), Written.evenly("拔", "泼", "拨", "拢"))
                        .get(0)
                        .label())
                .isEqualTo("拨");
    }

    @Test
    void onlyHoldersOfASettledPartGoOn() {
        Ink ink = Written.neatly("清");
        Matching matching =
                new Matching(Chain.of(ink, ink.writing()), Written.evenly("晴", "清", "情", "渍", "8"), new Work());

        assertThat(matching.guidedBy(model.detector()))
                .extracting(Verdict::scope)
                .containsExactly(
                        Verdict.Scope.PASSED_OVER,
                        Verdict.Scope.REMAINDER,
                        Verdict.Scope.PASSED_OVER,
                        Verdict.Scope.REMAINDER,
                        Verdict.Scope.UNKNOWN);
    }

    @Test
    void charactersWithoutAPartAreMatchedWholeInAnyStrokeOrder() {
        Ink ink = Written.inOrder("生", 4, 3, 0, 1, 2);

        assertThat(reranked(ink, Written.evenly("主", "牛", "生", "年")).get(0).label())
                .isEqualTo("生");
    }

    @Test
    void symbolsKeepTheirConfidence() {
        List<Candidate> led = Written.evenly("2", "乙", "之");

        assertThat(reranked(Written.neatly("乙"), led)).isEqualTo(led);
        assertThat(reranked(Written.neatly("乙"), Written.evenly("之", "2", "乙")))
                .contains(led.get(0))
                .first()
                .extracting(Candidate::label)
                .isEqualTo("乙");
    }

    @Test
    void anyInkGivesTheSameLabelsWithProbabilities() {
        Random random = new Random(7);
        List<Candidate> candidates = Written.evenly("河", "利", "大", "7", "顶");
        for (int round = 0; round < 300; round++) {
            double size = Math.pow(10, random.nextInt(-3, 7));
            int longest = random.nextInt(1, 12);
            Ink ink = Ink.of(Stream.generate(() -> Curves.through(random.ints(2L * random.nextInt(1, longest + 1), 0, 4)
                            .mapToDouble(step -> step * size)
                            .toArray()))
                    .limit(random.nextInt(0, 6))
                    .toList());

            List<Candidate> fused = reranked(ink, candidates);

            assertThat(fused).extracting(Candidate::label).containsExactlyInAnyOrder("河", "利", "大", "7", "顶");
            assertThat(fused)
                    .isSortedAccordingTo(
                            Comparator.comparingDouble(Candidate::confidence).reversed());
            assertThat(fused.stream().mapToDouble(Candidate::confidence).sum()).isBetween(0.0, 1 + 1e-9);
            model.detect(ink, ink.writing(), candidates)
                    .ifPresent(part ->
                            assertThat(part.region().minus(ink.writing())).isEqualTo(Region.EMPTY));
        }
    }

    @Test
    void calibrationLearnsToDistrustAPoorClassifier() {
        List<ClassifiedGlyph> misled = Written.byHand(400, 2).stream()
                .map(RerankingTest::withConfidencesReversed)
                .toList();
        List<ClassifiedGlyph> tuning = misled.subList(0, 200);
        List<ClassifiedGlyph> others = misled.subList(200, 400);

        assertThat(rightOf(model.calibratedOn(tuning), others)).isGreaterThan(rightOf(model, others) + 20);
    }

    private static ClassifiedGlyph withConfidencesReversed(ClassifiedGlyph glyph) {
        List<Candidate> all = glyph.candidates();
        List<Candidate> reversed = IntStream.range(0, all.size())
                .mapToObj(i -> new Candidate(
                        all.get(all.size() - 1 - i).label(), all.get(i).confidence()))
                .toList();
        return new ClassifiedGlyph(glyph.ink(), glyph.region(), glyph.label(), reversed);
    }

    private static long rightOf(StructureModel model, List<ClassifiedGlyph> glyphs) {
        return glyphs.stream()
                .filter(glyph -> model.rerank(glyph.ink(), glyph.region(), glyph.candidates())
                        .get(0)
                        .label()
                        .equals(glyph.label()))
                .count();
    }

    @Test
    void guidanceSavesWorkAtLittleCost() {
        Comparison comparison = Comparison.of(model, Written.byHand(200, 3), Written.byHand(400, 4));

        assertThat(comparison.workSaved()).isGreaterThan(0.4);
        assertThat(comparison.guided().top1())
                .isGreaterThan(comparison.whole().top1() - 0.02)
                .isGreaterThan(comparison.classifierTop1() - 0.01);
        assertThat(comparison.detection().recall()).isGreaterThan(0.85);
        assertThat(comparison.detection().dynamic())
                .isGreaterThan(comparison.detection().fixed());
        assertThat(comparison.report()).contains("glyphs: 400", "work saved");
    }
}
