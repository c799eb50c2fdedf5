package org.bihua.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Method;
import org.bihua.engine.decode.SecondLook;
import org.bihua.engine.features.Features;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.reference.Gb2312;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Medium;
import org.junit.jupiter.api.Test;

class SecondLookTest {
    private static final double TILT = 0.3;

    private final Classifier classifier = Models.starter().of(Medium.INK).classifier();

    @Test
    void itReadsMoreTiltedGlyphsAndItsConfidencesStayProbabilities() {
        int gained = 0;
        for (int i = 0; i < 100; i++) {
            String label = Gb2312.common().get(31 * i);
            Ink glyph = tilted((Ink) Written.character(Medium.INK, label, i).handwriting());
            List<Candidate> once = classifier
                    .match(Features.of(glyph, glyph.writing()), Method.BEST)
                    .candidates();

            List<Candidate> again = SecondLook.candidates(classifier, glyph, glyph.writing());

            assertThat(again.stream().mapToDouble(Candidate::confidence).sum()).isBetween(0.0, 1.0);
            gained += Boolean.compare(
                    again.get(0).label().equals(label), once.get(0).label().equals(label));
        }
        assertThat(gained).isGreaterThan(5);
    }

    private static Ink tilted(Ink ink) {
        return Ink.of(ink.strokes().stream()
                .map(stroke -> Curves.mapped(stroke, (x, y) -> x - TILT * y, (x, y) -> y + TILT * x))
                .toList());
    }
}
