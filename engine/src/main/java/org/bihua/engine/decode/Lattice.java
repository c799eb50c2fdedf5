package org.bihua.engine.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bihua.engine.numeric.LogSpace;
import org.bihua.engine.segment.Geometry;
import org.bihua.engine.segment.Line;
import org.bihua.engine.segment.Piece;
import org.bihua.engine.segment.Segmentation;

/** Every run of a line's pieces that is worth classifying. */
final class Lattice {
    /** How far a span's share of the line reaches into the gap beside it, in hanzi. */
    private static final double REACH = 0.5;

    private final Geometry geometry;
    private final Breadth breadth;
    private final Segmentation segmentation;
    private final List<Span> spans = new ArrayList<>();

    /** Where each boundary is along the line. */
    private final double[] places;

    private final double reach;

    /** The fewest and the most glyphs that can follow each boundary. */
    private final int[] fewest;

    private final int[] most;

    /** A generous lattice trusts no perceptron to rule anything out. */
    Lattice(Line line, Fragments fragments, Geometry geometry, Breadth breadth, boolean generous) {
        this.geometry = geometry;
        this.breadth = breadth;
        segmentation = geometry.segment(
                line,
                fragments.pieces(),
                (at, logOdds) -> generous || logOdds > Geometry.LEAST_CUT_LOG_ODDS || fragments.mustPart(at));
        reach = REACH * line.size();
        places = placesOf(pieces());
        for (int from = 0; from < size(); from++) {
            addSpans(from, fragments, generous);
        }
        fewest = new int[size() + 1];
        most = new int[size() + 1];
        Arrays.fill(fewest, 0, size(), size());
        for (int i = spans.size() - 1; i >= 0; i--) {
            Span span = spans.get(i);
            fewest[span.from] = Math.min(fewest[span.from], 1 + fewest[span.to]);
            most[span.from] = Math.max(most[span.from], 1 + most[span.to]);
        }
    }

    private void addSpans(int from, Fragments fragments, boolean generous) {
        Piece glyph = pieces().get(from);
        boolean held = fragments.isHeld(glyph.region());
        for (int to = from + 1; ; to++) {
            double logOdds = geometry.glyphLogOdds(segmentation, from, to, glyph);
            // A piece alone is always a span, so that some path always leads through.
            if (to == from + 1 || generous || logOdds > breadth.leastGlyphLogOdds()) {
                Cues cues = new Cues()
                        .add(Cue.CUTS, segmentation.cutLogProbability(from, to))
                        .add(Cue.WHOLE_GLYPH, LogSpace.logProbability(logOdds));
                double start = Math.max(places[from], glyph.box().x() - reach);
                double end = Math.min(places[to], glyph.box().right() + reach);
                spans.add(new Span(from, to, glyph, start, end, cues, held ? fragments.labelOf(glyph.region()) : null));
            }
            if (held
                    || to == size()
                    || !segmentation.mayBeOneGlyph(from, to + 1)
                    || fragments.isHeld(pieces().get(to).region())) {
                return;
            }
            glyph = Piece.joining(List.of(glyph, pieces().get(to)));
            if (fragments.crossesCut(glyph.region())) {
                return;
            }
        }
    }

    /** Halfway between the end of all that is before a boundary and the start of all that is after it. */
    private static double[] placesOf(List<Piece> pieces) {
        double[] places = new double[pieces.size() + 1];
        double end = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < pieces.size(); i++) {
            places[i] = end / 2;
            end = Math.max(end, pieces.get(i).box().right());
        }
        double start = Double.POSITIVE_INFINITY;
        for (int i = pieces.size(); i > 0; i--) {
            places[i] += start / 2;
            start = Math.min(start, pieces.get(i - 1).box().x());
        }
        return places;
    }

    List<Piece> pieces() {
        return segmentation.pieces();
    }

    /** The number of pieces, which is also the last boundary. */
    int size() {
        return pieces().size();
    }

    /** Ordered by where they start. */
    List<Span> spans() {
        return spans;
    }

    int fewestGlyphsAfter(int boundary) {
        return fewest[boundary];
    }

    int mostGlyphsAfter(int boundary) {
        return most[boundary];
    }

    double pairLogProbability(Span before, Span after) {
        int key = before.to - before.from;
        if (after.pairs[key] == 0) {
            after.pairs[key] =
                    LogSpace.logProbability(geometry.pairLogOdds(segmentation, before.glyph, after.from, after.glyph));
        }
        return after.pairs[key];
    }
}
