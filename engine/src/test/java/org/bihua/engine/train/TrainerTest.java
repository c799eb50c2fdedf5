package org.bihua.engine.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.Models;
import org.bihua.engine.Recognizer;
import org.bihua.engine.Written;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.language.Language;
import org.bihua.engine.reference.Gb2312;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TrainerTest {
    private static final String NEW_LABEL = "𠮷";
    private static final Corpus NOTHING = Corpus.of(List.of());

    /** Enough for LVQ to take a class up. */
    private static final int TAUGHT = Lvq.FEWEST_SAMPLES;

    /** Corrections that give 南 another shape, and that teach a character which the starter lacks. */
    private static final List<LabelledSample> CORRECTIONS = Stream.concat(
                    IntStream.range(0, TAUGHT)
                            .mapToObj(seed -> Written.relabelled(Written.character(Medium.INK, "鼗", seed), "南")),
                    IntStream.range(0, TAUGHT).mapToObj(TrainerTest::twoAsOne))
            .toList();

    private static final List<Double> FRACTIONS = Collections.synchronizedList(new ArrayList<>());
    private static Models trained;

    @TempDir
    Path folder;

    /** Not in an initialiser: the trainer's threads would wait for this class, and it for them. */
    @BeforeAll
    static void train() {
        trained = Trainer.train(
                Corpus.of(CORRECTIONS), CORRECTIONS.size(), NOTHING, (step, fraction) -> FRACTIONS.add(fraction));
    }

    @ParameterizedTest
    @EnumSource(Medium.class)
    void confirmedInkTeachesANewCharacterInBothMedia(Medium medium) {
        Handwriting unseen = Written.line(medium, Layout.VERTICAL, "土口", 100).handwriting();

        assertThat(Recognizer.of(trained).read(unseen, Layout.CHARACTER).text()).isEqualTo(NEW_LABEL);
    }

    @Test
    void correctionsMoveAClassTowardsThem() {
        Handwriting unseen = Written.character(Medium.INK, "鼗", 100).handwriting();

        assertThat(Written.STARTER.classify(unseen, unseen.writing()))
                .extracting(Candidate::label)
                .doesNotContain("南");
        assertThat(Recognizer.of(trained).classify(unseen, unseen.writing()))
                .extracting(Candidate::label)
                .contains("南");
    }

    @ParameterizedTest
    @EnumSource(Medium.class)
    void untaughtCharactersAreStillRead(Medium medium) {
        assertThat(rightOf(trained, medium)).isGreaterThanOrEqualTo(rightOf(Models.starter(), medium) - 5);
    }

    @Test
    void progressRunsFromNothingToAll() {
        assertThat(FRACTIONS)
                .allMatch(fraction -> fraction >= 0 && fraction <= 1)
                .endsWith(1.0);
    }

    @Test
    void throwingFromProgressCancels() {
        Progress cancelling = (step, fraction) -> {
            if (step == Progress.Step.INK_CLASSIFIER) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> Trainer.train(Corpus.of(CORRECTIONS), 1, NOTHING, cancelling))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aModelFileReadsAsItsModelsDid() throws IOException {
        Handwriting unseen = twoAsOne(100).handwriting();

        assertThat(Recognizer.of(Models.read(written(trained))).classify(unseen, unseen.writing()))
                .isEqualTo(Recognizer.of(trained).classify(unseen, unseen.writing()));
    }

    @Test
    void theSameSamplesAndSeedGiveTheSameBytesOnAnyNumberOfThreads() throws IOException {
        ForkJoinPool pool = new ForkJoinPool(5);
        Models again = pool.submit(() -> Trainer.train(
                        Corpus.of(CORRECTIONS), 1, NOTHING, Settings.USUAL.only(Medium.INK), Progress.IGNORED))
                .join();
        pool.shutdown();

        assertThat(Files.mismatch(written(again), written(trained.with(Medium.IMAGE, Models.starter()))))
                .isEqualTo(-1);
    }

    @ParameterizedTest
    @EnumSource(Medium.class)
    void anUpdateLearnsACharacterFromOneSampleAndForgetsItAgain(Medium medium) {
        Corpus one = Corpus.of(List.of(asOne("鱼鸟", 1, "𩾇")));
        Handwriting unseen = Written.line(medium, Layout.VERTICAL, "鱼鸟", 2).handwriting();

        Models more = updated(trained, one, NOTHING, Settings.USUAL);
        Models less = updated(more, NOTHING, one, Settings.USUAL);

        assertThat(Recognizer.of(more).read(unseen, Layout.CHARACTER).text()).isEqualTo("𩾇");
        assertThat(less.of(medium).classifier().typeOf("𩾇")).isEmpty();
        assertThat(less.of(medium).histories()).isEqualTo(trained.of(medium).histories());
    }

    @Test
    void anUpdateTakesOutWhatAWrongLabelTaught() {
        Handwriting unseen = Written.character(Medium.INK, "鼗", 100).handwriting();
        Corpus wrong = Corpus.of(CORRECTIONS.subList(0, TAUGHT));

        Models mended = updated(trained, NOTHING, wrong, Settings.USUAL.only(Medium.INK));

        // A little stays until the next full round: the habit that the wrong labels were taken for.
        double misled = confidenceOf(trained, unseen, "南");
        assertThat(misled).isGreaterThan(0.2);
        assertThat(confidenceOf(mended, unseen, "南")).isLessThan(misled / 4);
    }

    @Test
    void anUpdateMovesThePrototypesOfNoOtherClass() {
        Corpus one = Corpus.of(List.of(Written.character(Medium.INK, "北", 1)));
        Classifier before = trained.of(Medium.INK).classifier();

        Classifier after = updated(trained, one, NOTHING, Settings.USUAL.only(Medium.INK))
                .of(Medium.INK)
                .classifier();

        assertThat(IntStream.range(0, before.classes().size())
                        .filter(type -> !Arrays.deepEquals(
                                before.prototypes().of(type), after.prototypes().of(type))))
                .containsExactly(before.typeOf("北").orElseThrow());
    }

    @Test
    void anUpdateFollowsFromTheFileTheChangeAndTheSeed() throws IOException {
        List<LabelledSample> same = CORRECTIONS.subList(0, 3);
        List<LabelledSample> fresh = List.of(Written.character(Medium.INK, "北", 1));
        Corpus both = Corpus.of(Stream.concat(same.stream(), fresh.stream()).toList());
        Settings settings = Settings.USUAL.only(Medium.IMAGE);

        Path first = written(updated(trained, Corpus.of(fresh), NOTHING, settings));
        Path second = written(updated(Models.read(written(trained)), both, Corpus.of(same), settings));
        Path reseeded = written(updated(trained, Corpus.of(fresh), NOTHING, settings.withSeed(1)));

        assertThat(Files.mismatch(first, second)).isEqualTo(-1);
        assertThat(Files.mismatch(first, reseeded)).isNotEqualTo(-1);
    }

    @Test
    void aTextTeachesTheLanguageUntilItIsLeftOut() {
        List<String> word = List.of("鼗", "南");
        Settings settings = Settings.USUAL.withText(Language.GENERAL, List.of("鼗南"));
        ToDoubleFunction<Models> likelihood = models ->
                models.of(Medium.IMAGE).languages().of(Language.GENERAL).logProbability(word);

        Models with = updated(trained, NOTHING, NOTHING, settings);
        Models without = updated(with, NOTHING, NOTHING, Settings.USUAL);

        assertThat(likelihood.applyAsDouble(with)).isGreaterThan(likelihood.applyAsDouble(trained) + 3);
        assertThat(likelihood.applyAsDouble(without)).isEqualTo(likelihood.applyAsDouble(trained));
    }

    @Test
    void onlyASmallChangeToTrainedModelsSuitsAnUpdate() {
        assertThat(Trainer.canUpdate(trained, Map.of(Medium.INK, 2L), Settings.USUAL))
                .isTrue();
        assertThat(Trainer.canUpdate(trained, Map.of(Medium.IMAGE, 20L), Settings.USUAL))
                .isFalse();
        assertThat(Trainer.canUpdate(Models.starter(), Map.of(), Settings.USUAL))
                .isFalse();
        assertThatThrownBy(() -> updated(Models.starter(), NOTHING, NOTHING, Settings.USUAL))
                .hasMessageContaining("full round");
    }

    private static double confidenceOf(Models models, Handwriting glyph, String label) {
        return Recognizer.of(models).classify(glyph, glyph.writing()).stream()
                .filter(candidate -> candidate.label().equals(label))
                .mapToDouble(Candidate::confidence)
                .sum();
    }

    private static Models updated(Models base, Corpus added, Corpus removed, Settings settings) {
        return Trainer.update(base, added, removed, settings, Progress.IGNORED);
    }

    private Path written(Models models) throws IOException {
        Path file = Files.createTempFile(folder, "模型", ".model");
        models.write(file);
        return file;
    }

    private static LabelledSample twoAsOne(long seed) {
        return asOne("土口", seed, NEW_LABEL);
    }

    private static LabelledSample asOne(String parts, long seed, String label) {
        Handwriting ink = Written.line(Medium.INK, Layout.VERTICAL, parts, seed).handwriting();
        return new LabelledSample(
                ink,
                List.of(new LabelledLine(Layout.CHARACTER, List.of(new LabelledGlyph(ink.writing(), label)), true)),
                "");
    }

    private static long rightOf(Models models, Medium medium) {
        return IntStream.range(0, 100)
                .mapToObj(i -> Written.character(medium, Gb2312.common().get(37 * i), i))
                .filter(sample -> Recognizer.of(models)
                        .read(sample.handwriting(), Layout.CHARACTER)
                        .text()
                        .equals(sample.lines().get(0).text()))
                .count();
    }
}
