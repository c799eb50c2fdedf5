package org.bihua.projects.edit;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Transcript;

/** The edit that brings an earlier state of some ink back, and leaves the rest of the sample as it now is. */
final class Restoration {
    private Restoration() {}

    static void restore(Draft draft, Edit.Restore edit) {
        List<AnnotatedGlyph> glyphs = edit.earlier().glyphsIn(edit.ink());
        if (glyphs.equals(draft.before().glyphsIn(edit.ink()))) {
            return;
        }
        Region ink = edit.ink()
                .union(Region.unionOf(
                        glyphs.stream().map(AnnotatedGlyph::region).toList()));
        if (!InkMoves.checked(draft, ink).equals(ink)) {
            throw new EditRefusedException(EditRefusedException.Reason.NO_INK, "That state is of another sample.");
        }
        int home = lineWithMostOf(draft, ink);
        InkMoves.release(draft, ink);
        draft.setNoise(draft.noise().union(edit.earlier().noise().intersection(ink)));
        Line line =
                InkMoves.withRegion(draft.line(home), draft.line(home).region().union(ink));
        for (AnnotatedGlyph glyph : glyphs) {
            line = InkMoves.with(draft, line, held(glyph, draft.person()));
            draft.describe(glyph);
        }
        Transcript transcript = line.transcript();
        boolean followed = transcript != null && transcript.text().equals(line.text());
        draft.revise(home, new Line(line.region(), layoutOf(line, edit), line.glyphs(), followed ? transcript : null));
    }

    private static int lineWithMostOf(Draft draft, Region ink) {
        return IntStream.range(0, draft.lineCount())
                .boxed()
                .max(Comparator.comparingInt(
                        line -> draft.line(line).region().intersection(ink).size()))
                .orElseThrow();
    }

    /** A model's guess that a person has chosen is theirs, or the next reading would replace it again. */
    private static AnnotatedGlyph held(AnnotatedGlyph glyph, Provenance person) {
        if (glyph.confirmed()) {
            return glyph;
        }
        UnaryOperator<Provenance> chosen = by -> by instanceof Provenance.Model ? person : by;
        return new AnnotatedGlyph(
                glyph.region(),
                glyph.label(),
                glyph.candidates(),
                glyph.unseen(),
                chosen.apply(glyph.boundaryBy()),
                chosen.apply(glyph.labelBy()),
                null);
    }

    /** A single character became a line when it was cut, and becomes a character again. */
    private static Layout layoutOf(Line line, Edit.Restore edit) {
        boolean wasSingle = edit.earlier().lines().stream()
                .anyMatch(
                        old -> old.layout() == Layout.CHARACTER && old.region().equals(line.region()));
        return wasSingle && line.glyphs().size() == 1 ? Layout.CHARACTER : line.layout();
    }
}
