package org.bihua.engine.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.bihua.engine.audit.Misfit.Fault;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.synth.Scribe;
import org.junit.jupiter.api.Test;

class BoxCheckTest {
    @Test
    void thinGlyphsAndPunctuationMayBeSmall() {
        for (Layout layout : List.of(Layout.HORIZONTAL, Layout.VERTICAL)) {
            LabelledSample line = Scribe.seeded(1).ink("我们一起，去卜家村1号。", layout);

            assertThat(BoxCheck.of(
                            line.handwriting(), layout, line.lines().get(0).glyphs()))
                    .isEmpty();
        }
    }

    @Test
    void eachFaultIsToldApart() {
        assertThat(faults(Layout.HORIZONTAL, 6, 100, 100)).isEmpty();
        assertThat(faults(Layout.HORIZONTAL, 6, 35, 100)).containsExactly(Fault.NARROW);
        assertThat(faults(Layout.HORIZONTAL, 6, 210, 100)).containsExactly(Fault.WIDE);
        assertThat(faults(Layout.HORIZONTAL, 6, 35, 35)).containsExactly(Fault.SMALL);
    }

    @Test
    void aColumnIsMeasuredDownwards() {
        assertThat(faults(Layout.VERTICAL, 6, 100, 210)).containsExactly(Fault.WIDE);
    }

    @Test
    void shortLinesAndOverlaidInkAreNotJudged() {
        assertThat(faults(Layout.HORIZONTAL, 3, 210, 100)).isEmpty();
        assertThat(faults(Layout.OVERLAID, 6, 210, 100)).isEmpty();
    }

    /** Of a line of squares of side 100, but for the first. */
    private static List<Fault> faults(Layout layout, int count, float width, float height) {
        List<Stroke> diagonals = new ArrayList<>(List.of(Stroke.of(0, 0, width, height)));
        while (diagonals.size() < count) {
            diagonals.add(Stroke.of(0, 0, 100, 100));
        }
        Ink ink = Ink.of(diagonals);
        List<LabelledGlyph> glyphs = new ArrayList<>();
        while (glyphs.size() < count) {
            glyphs.add(new LabelledGlyph(ink.regionOf(glyphs.size()), "林"));
        }
        return BoxCheck.of(ink, layout, glyphs).stream().map(Misfit::fault).toList();
    }
}
