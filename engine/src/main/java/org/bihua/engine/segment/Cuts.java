package org.bihua.engine.segment;

import java.util.List;

/** What the stroke-end perceptron sees of the place between two fragments. */
final class Cuts {
    static final int INPUTS = 50;

    /** It sees the extents of so many fragments on each side. */
    private static final int[] WINDOWS = {1, 2, 4, 8};

    private Cuts() {}

    /** The place before the fragment {@code at}, which is not the first. */
    static float[] inputs(Line line, List<Piece> fragments, int at) {
        Piece before = fragments.get(at - 1);
        Piece after = fragments.get(at);
        double end = Piece.boundsOf(before(fragments, at, 8)).right();
        Measures measures = new Measures(line, end, INPUTS);
        for (int window : WINDOWS) {
            measures.box(Piece.boundsOf(before(fragments, at, window)))
                    .box(Piece.boundsOf(after(fragments, at, window)));
        }
        return measures.point(before.entry())
                .point(before.exit())
                .point(after.entry())
                .point(after.exit())
                .point(fragments.get(Math.max(0, at - 2)).exit())
                .point(fragments.get(Math.min(fragments.size() - 1, at + 1)).entry())
                .path(before)
                .path(after)
                .length(after.entry().x() - before.exit().x())
                .length(after.entry().y() - before.exit().y())
                .length(4 * gap(fragments, at))
                .number(line.touch(before, after) ? 1 : 0)
                .values();
    }

    /** The clear space before a fragment, which is negative where the ink on both sides overlaps. */
    static double gap(List<Piece> fragments, int at) {
        return Piece.boundsOf(after(fragments, at, 8)).x()
                - Piece.boundsOf(before(fragments, at, 8)).right();
    }

    private static List<Piece> before(List<Piece> fragments, int at, int count) {
        return fragments.subList(Math.max(0, at - count), at);
    }

    private static List<Piece> after(List<Piece> fragments, int at, int count) {
        return fragments.subList(at, Math.min(fragments.size(), at + count));
    }
}
