package org.bihua.engine.segment;

import java.util.ArrayList;
import java.util.List;
import org.bihua.engine.numeric.LogSpace;
import org.bihua.engine.numeric.Perceptron;
import org.bihua.engine.support.Internal;

/** A line's pieces, and how the boundaries between them look. Boundary i lies before piece i. */
@Internal
public final class Segmentation {
    /** More than a hanzi has; it bounds the lattice where a sample is not handwriting at all. */
    public static final int MOST_PIECES = 20;

    static final int GLYPH_INPUTS = 20;
    static final int PAIR_INPUTS = 20;

    /** The log odds of a boundary at either end of the line. */
    private static final double CERTAIN = 12;

    /** In glyph sizes. */
    private static final double WIDEST_GLYPH = 2.2;

    private final Line line;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Boundary> boundaries = new ArrayList<>();

    /** Joins neighbouring fragments wherever {@code keeps} sees no need for a boundary. */
    Segmentation(Line line, List<Piece> fragments, Perceptron cuts, BoundaryFilter keeps) {
        this.line = line;
        boundaries.add(new Boundary(0, CERTAIN, line.size() / 2));
        for (int at = 1; at < fragments.size(); at++) {
            double logOdds = cuts.logOdds(Cuts.inputs(line, fragments, at));
            if (keeps.test(at, logOdds)) {
                boundaries.add(new Boundary(at, logOdds, Cuts.gap(fragments, at)));
            }
        }
        boundaries.add(new Boundary(fragments.size(), CERTAIN, line.size() / 2));
        for (int i = 1; i < boundaries.size(); i++) {
            pieces.add(Piece.joining(fragments.subList(boundaries.get(i - 1).fragment, boundaries.get(i).fragment)));
        }
    }

    public List<Piece> pieces() {
        return pieces;
    }

    public boolean mayBeOneGlyph(int from, int to) {
        return to - from == 1
                || (to - from <= MOST_PIECES
                        && Piece.boundsOf(pieces.subList(from, to)).width() <= WIDEST_GLYPH * line.size());
    }

    /** The log probability that no glyph ends between the pieces {@code from} to {@code to}, and that one ends after. */
    public double cutLogProbability(int from, int to) {
        double sum = LogSpace.logProbability(boundaries.get(to).logOdds);
        for (int inner = from + 1; inner < to; inner++) {
            sum += LogSpace.logProbability(-boundaries.get(inner).logOdds);
        }
        return sum;
    }

    /** The pieces {@code from} up to, but not including, {@code to}, which {@code glyph} joins. */
    float[] glyphInputs(int from, int to, Piece glyph) {
        double innerOdds = -CERTAIN;
        double innerGap = -line.size() / 2;
        for (Boundary inner : boundaries.subList(from + 1, to)) {
            innerOdds = Math.max(innerOdds, inner.logOdds);
            innerGap = Math.max(innerGap, inner.gap);
        }
        Boundary start = boundaries.get(from);
        Boundary end = boundaries.get(to);
        return new Measures(line, glyph.box().centreX(), GLYPH_INPUTS)
                .box(glyph.box())
                .length(glyph.box().width() - line.size() / 2)
                .length(glyph.box().height() - line.size() / 2)
                .point(glyph.entry())
                .point(glyph.exit())
                .path(glyph)
                .number(Math.log(end.fragment - start.fragment) / 2 - 0.5)
                .length(2 * start.gap)
                .length(2 * end.gap)
                .length(2 * innerGap)
                .odds(start.logOdds)
                .odds(end.logOdds)
                .odds(innerOdds)
                .number(from == 0 ? 1 : 0)
                .number(to == pieces.size() ? 1 : 0)
                .values();
    }

    /** Two candidate glyphs that meet at a boundary. */
    float[] pairInputs(Piece before, int boundary, Piece after) {
        return new Measures(line, before.box().right(), PAIR_INPUTS)
                .box(before.box())
                .box(after.box())
                .point(before.exit())
                .point(after.entry())
                .path(before)
                .path(after)
                .length(after.box().width() - line.size() / 2)
                .length(after.box().centreX() - before.box().centreX())
                .length(after.box().centreY() - before.box().centreY())
                .length(after.box().height() - before.box().height())
                .length(3 * boundaries.get(boundary).gap)
                .odds(boundaries.get(boundary).logOdds)
                .values();
    }

    /** Whether to keep the boundary before a fragment, which the stroke-end perceptron gave these odds. */
    @FunctionalInterface
    public interface BoundaryFilter {
        boolean test(int fragment, double logOdds);
    }

    private record Boundary(int fragment, double logOdds, double gap) {}
}
