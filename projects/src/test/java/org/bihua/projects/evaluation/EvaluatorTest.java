package org.bihua.projects.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bihua.engine.Models;
import org.bihua.engine.Recognizer;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Region;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.formats.SourceSample;
import org.bihua.projects.formats.truth.Truth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EvaluatorTest {
    private static final Recognizer STARTER = Recognizer.of(Models.starter());
    private static final String TEXT = "北京市海淀区";

    @ParameterizedTest
    @EnumSource(Medium.class)
    void aLineThatIsReadRightScoresFullMarks(Medium medium) {
        LabelledSample sample = InkFiles.written(1, TEXT, Layout.HORIZONTAL, medium);
        Evaluation evaluation = evaluate(sample, sample.lines().get(0).glyphs());

        assertThat(evaluation.tasks()).singleElement().matches(task -> task.lines() && task.medium() == medium);
        assertThat(List.of(Metric.TOP_10, Metric.CR, Metric.AR, Metric.SEG_F)).allSatisfy(metric -> assertThat(
                        evaluation.score(metric).orElseThrow().value())
                .isEqualTo(1));
    }

    @ParameterizedTest
    @EnumSource(Medium.class)
    void errorsAreSplitIntoSegmentationAndClassifier(Medium medium) {
        LabelledSample sample = InkFiles.written(1, TEXT, Layout.HORIZONTAL, medium);
        List<LabelledGlyph> written = sample.lines().get(0).glyphs();
        // The truth is bent: it takes the first two glyphs for one, and gives the last another label.
        List<LabelledGlyph> glyphs = new ArrayList<>(written.subList(2, 5));
        glyphs.add(
                0,
                new LabelledGlyph(written.get(0).region().union(written.get(1).region()), "鲸"));
        glyphs.add(new LabelledGlyph(written.get(5).region(), "馨"));

        Evaluation evaluation = evaluate(sample, glyphs);

        assertThat(evaluation.lines().get(0).glyphs())
                .extracting(GlyphOutcome::fate)
                .containsExactly(Fate.SEGMENTATION_ERROR, Fate.RIGHT, Fate.RIGHT, Fate.RIGHT, Fate.CLASSIFIER_ERROR);
        assertThat(evaluation.with(Fate.CLASSIFIER_ERROR).get(0).glyphs().get(0).read())
                .isEqualTo("区");
        assertThat(evaluation.score(Metric.CR).orElseThrow().value()).isEqualTo(3 / 5.0);
        assertThat(evaluation.score(Metric.AR).orElseThrow().value()).isEqualTo(2 / 5.0);
        assertThat(evaluation.score(Metric.SEG_F).orElseThrow().value()).isEqualTo(2 * 4 / 11.0);
        assertThat(evaluation.misses(Metric.SEG_F).get(0).marked()).containsExactly(0);
    }

    @Test
    void textAloneGivesOnlyTheRatesOfText() {
        Handwriting ink = InkFiles.written(1, TEXT, Layout.HORIZONTAL).handwriting();
        SourceSample file = new SourceSample("a", "a", 0, "", ink, SampleKind.AUTO, new Truth.Text(List.of("北京 市海淀县")));

        Evaluation evaluation =
                Evaluator.evaluate(STARTER, List.of(GroundTruth.of(0, file, Language.GENERAL)), done -> {});

        assertThat(Stream.of(Metric.values())
                        .filter(metric -> evaluation.score(metric).isPresent()))
                .containsExactly(Metric.CR, Metric.AR);
        assertThat(evaluation.share(Fate.UNEXPLAINED_ERROR).orElseThrow().value())
                .isEqualTo(1 / 6.0);
    }

    @Test
    void onlyConfirmedGlyphsCountAndThoseOfAnUnfinishedLineAsCharacters() {
        LabelledSample sample = InkFiles.written(1, TEXT, Layout.HORIZONTAL);
        Annotation partly = annotationOf(sample, sample.lines().get(0).glyphs())
                .withEachGlyph(glyph -> glyph.label().equals("市") ? glyph.withConfirmation(null) : glyph);

        Evaluation evaluation =
                Evaluator.evaluate(STARTER, List.of(GroundTruth.of(1, "", sample.handwriting(), partly)), done -> {});

        assertThat(evaluation.tasks()).containsExactly(Task.INK_CHARACTERS);
        assertThat(evaluation.lines()).extracting(LineOutcome::truth).containsExactly("北", "京", "海", "淀", "区");
    }

    @Test
    void aLineIsReadAgainOnlyIfItWasEdited() {
        LabelledSample sample = InkFiles.written(1, TEXT, Layout.HORIZONTAL);
        List<LabelledGlyph> glyphs = new ArrayList<>(sample.lines().get(0).glyphs());
        Evaluation known = evaluate(sample, glyphs);
        GroundTruth same = GroundTruth.of(1, sample.writer(), sample.handwriting(), annotationOf(sample, glyphs));
        glyphs.set(0, new LabelledGlyph(glyphs.get(0).region(), "南"));
        GroundTruth edited = GroundTruth.of(1, sample.writer(), sample.handwriting(), annotationOf(sample, glyphs));

        List<LineOutcome> again = Evaluator.evaluate(STARTER, List.of(same, edited), known, done -> {})
                .lines();

        assertThat(again.get(0)).isSameAs(known.lines().get(0));
        assertThat(again.get(1).truth()).isEqualTo("南京市海淀区");
    }

    private static Evaluation evaluate(LabelledSample sample, List<LabelledGlyph> glyphs) {
        GroundTruth truth = GroundTruth.of(1, sample.writer(), sample.handwriting(), annotationOf(sample, glyphs));
        return Evaluator.evaluate(STARTER, List.of(truth), done -> {});
    }

    private static Annotation annotationOf(LabelledSample sample, List<LabelledGlyph> glyphs) {
        Provenance file = new Provenance.Import("file");
        Line line = Line.unread(sample.lines().get(0).unlabelled())
                .withGlyphs(glyphs.stream()
                        .map(glyph -> AnnotatedGlyph.given(glyph.region(), glyph.label(), file)
                                .withConfirmation(file))
                        .toList());
        return new Annotation(List.of(line), Region.EMPTY, Language.GENERAL);
    }
}
