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
    private static final double LEAST_GLYPH_LOG_ODDS = -7;

    private final Geometry geometry;
    private final Segmentation segmentation;
    private final List<Span> spans = new ArrayList<>();

    /** The fewest and the most glyphs that can follow each boundary. */
    private final int[] fewest;

    private final int[] most;

    /** A generous lattice trusts no perceptron to rule anything out. */
    Lattice(Line line, Fragments fragments, Geometry geometry, boolean generous) {
        this.geometry = geometry;
        segmentation = geometry.segment(
                line,
                fragments.pieces(),
                (at, logOdds) -> generous || logOdds > Geometry.LEAST_CUT_LOG_ODDS || fragments.mustPart(at));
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
            if (to == from + 1 || generous || logOdds > LEAST_GLYPH_LOG_ODDS) {
                Cues cues = new Cues()
                        .add(Cue.CUTS, segmentation.cutLogProbability(from, to))
                        .add(Cue.WHOLE_GLYPH, LogSpace.logProbability(logOdds));
                spans.add(new Span(from, to, glyph, cues, held ? fragments.labelOf(glyph.region()) : null));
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
