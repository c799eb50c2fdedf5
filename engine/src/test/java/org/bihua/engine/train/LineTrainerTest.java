package org.bihua.engine.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.bihua.engine.Models;
import org.bihua.engine.Recognizer;
import org.bihua.engine.Written;
import org.bihua.engine.decode.Cues;
import org.bihua.engine.decode.Glyph;
import org.bihua.engine.decode.LineModel;
import org.bihua.engine.decode.MediumModel;
import org.bihua.engine.decode.Reading;
import org.bihua.engine.decode.Scores;
import org.bihua.engine.language.Bigram;
import org.bihua.engine.language.Language;
import org.bihua.engine.reference.GlyphKind;
import org.bihua.engine.reference.Labels;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.segment.Geometry;
import org.bihua.engine.segment.KnownLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LineTrainerTest {
    private static final MediumModel STARTER = Models.starter().of(Medium.INK);
    private static final Material NOTHING = materialOf(List.of());

    @Test
    void correctedLinesTeachAGeometryThatKnowsNothing() {
        MediumModel ignorant = withLine(new LineModel(Geometry.untrained(), Cues.usualWeights()));

        LineModel taught =
                LineTrainer.train(ignorant, Medium.INK, Layout.OVERLAID, materialOf(lines(0, 20)), NOTHING, () -> {});

        assertThat(boundaryScoreOf(withLine(taught))).isGreaterThan(boundaryScoreOf(ignorant));
    }

    @Test
    void heldOutLinesSetTheWeightsAndNothingElse() {
        LineModel taught =
                LineTrainer.train(STARTER, Medium.INK, Layout.OVERLAID, NOTHING, materialOf(lines(0, 20)), () -> {});

        Scores before = scoresOf(STARTER);
        assertThat(taught.geometry()).isSameAs(STARTER.line(Layout.OVERLAID).geometry());
        assertThat(scoresOf(withLine(taught)).recognition()).isNotEqualTo(before.recognition());
    }

    @ParameterizedTest
    @EnumSource(names = {"HORIZONTAL", "OVERLAID"})
    void linesAreComposedOfOneWritersOwnCharacters(Layout layout) {
        List<String> own = Labels.of("的一是在不了有和人这中大为上个国我以要他");
        Material material = materialOf(own.stream()
                .map(label -> Written.character(Medium.INK, label, 1))
                .toList());

        List<KnownLine> lines = new LineWriter(Medium.INK, layout, 0).composed(material.writers(), 5);

        assertThat(lines)
                .hasSize(5)
                .flatMap(KnownLine::glyphs)
                .map(LabelledGlyph::label)
                .filteredOn(label -> GlyphKind.of(label) == GlyphKind.HANZI)
                .isNotEmpty()
                .isSubsetOf(own);
    }

    /** How probable the model finds the true glyphs of lines that it has not seen. */
    private static double boundaryScoreOf(MediumModel model) {
        return lines(100, 10).stream()
                .flatMap(line -> read(model, line).glyphs().stream()
                        .filter(glyph -> Written.regionsOf(line).contains(glyph.region())))
                .mapToDouble(Glyph::confidence)
                .sum();
    }

    private static Scores scoresOf(MediumModel model) {
        return read(model, lines(100, 1).get(0)).glyphs().get(0).scores();
    }

    private static Reading read(MediumModel model, LabelledSample line) {
        return Recognizer.of(Models.of(model, model)).read(line.handwriting(), Layout.OVERLAID);
    }

    private static MediumModel withLine(LineModel line) {
        return new MediumModel(STARTER.classifier(), Map.of(Layout.OVERLAID, line));
    }

    private static List<LabelledSample> lines(int firstSeed, int count) {
        return IntStream.range(firstSeed, firstSeed + count)
                .mapToObj(seed -> Written.line(
                        Medium.INK, Layout.OVERLAID, Bigram.of(Language.GENERAL).babble(6, new Random(seed)), seed))
                .toList();
    }

    private static Material materialOf(List<LabelledSample> samples) {
        return Material.of(Corpus.of(samples), Settings.USUAL, labels -> {}, read -> {});
    }
}
