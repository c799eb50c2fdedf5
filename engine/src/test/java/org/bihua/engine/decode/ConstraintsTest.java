package org.bihua.engine.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import org.bihua.engine.Written;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintsTest {
    private static final String TEXT = "明天我们去北京";

    private final LabelledSample sample = Written.line(Medium.INK, Layout.HORIZONTAL, TEXT, 1);
    private final Ink ink = (Ink) sample.handwriting();
    private final List<Region> truth = Written.regionsOf(sample);
    private final LineReader reader = Written.readerOf(sample);

    @ParameterizedTest
    @CsvSource({"INK,HORIZONTAL", "INK,VERTICAL", "INK,OVERLAID", "IMAGE,HORIZONTAL", "IMAGE,VERTICAL"})
    void aTranscriptFindsEachCharactersInk(Medium medium, Layout layout) {
        LabelledSample line = Written.line(medium, layout, "朝阳路12号", 1);

        Reading reading = Written.readerOf(line).read(Constraints.none().transcript("朝阳路 12 号"));

        assertThat(reading.text()).isEqualTo("朝阳路12号");
        assertThat(Written.regionsOf(reading)).isEqualTo(Written.regionsOf(line));
    }

    @Test
    void aCharacterNeverSeenIsPlacedAndFlagged() {
        Reading reading = reader.read(Constraints.none().transcript("明天𠮷们去北京"));

        assertThat(Written.regionsOf(reading)).isEqualTo(truth);
        assertThat(reading.glyphs())
                .filteredOn(Glyph::unseen)
                .extracting(Glyph::label)
                .containsExactly("𠮷");
    }

    @Test
    void aTranscriptThatCannotFitIsReported() {
        assertThatThrownBy(() -> reader.read(Constraints.none().transcript(TEXT.repeat(20))))
                .isInstanceOf(CannotFitException.class)
                .hasMessageContaining("140 characters, but the writing holds at most");
        assertThatThrownBy(() -> reader.read(Constraints.none().transcript("明")))
                .hasMessageContaining("at least");
        assertThatThrownBy(() -> reader.read(Constraints.none().transcript("繁荣富强乙川森")))
                .hasMessageContaining("does not look like");
    }

    @Test
    void aCutPartsAGlyph() {
        assertThat(Written.regionsOf(reader.read(Constraints.none()))).isEqualTo(truth);

        Reading reading = reader.read(Constraints.none().cutAfter(0));

        assertThat(reading.glyphs().get(0).region()).isEqualTo(ink.regionOf(0));
        assertThat(reading.text()).endsWith("我们去北京");
    }

    @Test
    void aHeldGlyphKeepsItsInkAndLabelWhileTheRestIsRead() {
        Region joined = truth.get(2).union(truth.get(3));

        Reading reading = reader.read(Constraints.none().glyph(joined, "俄"));

        assertThat(reading.text()).isEqualTo("明天俄去北京");
        assertThat(reading.glyphs().get(2).region()).isEqualTo(joined);
    }

    @Test
    void aLabelIsHeldAtItsPlace() {
        assertThat(reader.read(Constraints.none().label(1, "夭")).text()).isEqualTo("明夭我们去北京");
    }

    @Test
    void noiseBelongsToNoGlyph() {
        Reading reading = reader.read(Constraints.none().noise(truth.get(6)));

        assertThat(Written.regionsOf(reading)).isEqualTo(truth.subList(0, 6));
    }

    @Test
    void constraintsThatContradictEachOtherAreReported() {
        Constraints both = Constraints.none().glyph(truth.get(0)).cutAfter(0);

        assertThatThrownBy(() -> reader.read(both)).isInstanceOf(CannotFitException.class);
    }

    @Test
    void otherReadingsDifferAndComeBestFirst() {
        List<Reading> readings = reader.readings(Constraints.none(), 5);

        assertThat(readings)
                .hasSize(5)
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.comparingDouble(Reading::score).reversed());
        assertThat(readings.get(0)).isEqualTo(reader.read(Constraints.none()));
    }

    @Test
    void theExplanationsChosenSpansAreTheReading() {
        Explanation why = reader.explain(Constraints.none());

        assertThat(why.spans())
                .filteredOn(Explanation.Span::chosen)
                .map(span -> Region.unionOf(why.pieces().subList(span.from(), span.to())))
                .isEqualTo(truth);
        assertThat(why.spans().stream()
                        .filter(span -> span.from() == 0)
                        .mapToDouble(Explanation.Span::probability)
                        .sum())
                .isCloseTo(1, within(1e-6));
    }
}
