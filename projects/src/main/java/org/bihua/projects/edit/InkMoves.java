package org.bihua.projects.edit;

import java.util.ArrayList;
import java.util.List;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.edit.EditRefusedException.Reason;
import org.bihua.projects.proposals.Holds;

/** Takes ink from where it is, so that no two glyphs or lines ever share any. */
final class InkMoves {
    private InkMoves() {}

    /** The part of a region that lies within the sample, which must be some. */
    static Region checked(Draft draft, Region ink) {
        Handwriting handwriting = draft.handwriting();
        Region all = handwriting instanceof Scan scan
                ? Region.range(0, scan.image().width() * scan.image().height())
                : handwriting.writing();
        return nonEmpty(ink.intersection(all));
    }

    static Region nonEmpty(Region ink) {
        if (ink.isEmpty()) {
            throw new EditRefusedException(Reason.NO_INK, "There is no ink there.");
        }
        return ink;
    }

    /** The part of the whole that lies in {@code first}, which must leave ink on both sides. */
    static Region firstPart(Region whole, Region first) {
        Region part = whole.intersection(first);
        if (part.isEmpty() || part.equals(whole)) {
            throw new EditRefusedException(Reason.NO_INK, "That would leave no ink on one side.");
        }
        return part;
    }

    /** Takes ink out of the noise and out of every line. */
    static void release(Draft draft, Region ink) {
        draft.setNoise(draft.noise().minus(ink));
        for (int index = 0; index < draft.lineCount(); index++) {
            Line line = draft.line(index);
            if (line.region().intersects(ink)) {
                draft.revise(
                        index,
                        withRegion(without(draft, line, ink), line.region().minus(ink)));
            }
        }
    }

    /** The line with this ink taken out of its glyphs. */
    static Line without(Draft draft, Line line, Region ink) {
        List<AnnotatedGlyph> glyphs = new ArrayList<>();
        for (AnnotatedGlyph glyph : line.glyphs()) {
            Region rest = glyph.region().minus(ink);
            if (rest.equals(glyph.region())) {
                glyphs.add(glyph);
            } else if (!rest.isEmpty()) {
                glyphs.add(
                        Holds.boundary(line, glyph)
                                ? reshaped(draft, glyph, rest)
                                : Holds.unlabelled(rest, glyph.boundaryBy()));
            }
        }
        return line.withGlyphs(glyphs);
    }

    /** The glyph with ink that the person has chosen. It keeps its label unless that was a mere guess. */
    static AnnotatedGlyph reshaped(Draft draft, AnnotatedGlyph glyph, Region ink) {
        if (ink.equals(glyph.region())) {
            return glyph;
        }
        if (!glyph.confirmed() && glyph.labelBy() instanceof Provenance.Model) {
            return Holds.unlabelled(ink, draft.person());
        }
        Provenance confirmedBy = glyph.confirmed() ? draft.person() : null;
        return new AnnotatedGlyph(
                ink, glyph.label(), List.of(), glyph.unseen(), draft.person(), glyph.labelBy(), confirmedBy);
    }

    /** The line with one more glyph, in its place in reading order. The glyph's ink must be in no other. */
    static Line with(Draft draft, Line line, AnnotatedGlyph glyph) {
        double position = positionOf(draft, glyph.region(), line.layout());
        int place = (int) line.glyphs().stream()
                .takeWhile(other -> positionOf(draft, other.region(), line.layout()) <= position)
                .count();
        return withRegion(Draft.spliced(line, place, 0, glyph), line.region().union(glyph.region()));
    }

    static Line withRegion(Line line, Region region) {
        return new Line(region, line.layout(), line.glyphs(), line.transcript());
    }

    private static double positionOf(Draft draft, Region ink, Layout layout) {
        return switch (layout) {
            case CHARACTER, HORIZONTAL -> draft.handwriting().boundsOf(ink).centreX();
            case VERTICAL -> draft.handwriting().boundsOf(ink).centreY();
            case OVERLAID -> ink.first();
        };
    }
}
