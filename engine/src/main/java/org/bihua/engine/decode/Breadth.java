package org.bihua.engine.decode;

import org.bihua.engine.classify.Method;

/** How widely a line is searched: the least log odds of a span that is classified, and the width of the beam. */
record Breadth(double leastGlyphLogOdds, int beamWidth) {
    private static final Breadth WIDE = new Breadth(-7, 40);
    private static final Breadth NARROW = new Breadth(-4, 16);

    /** The compact method is chosen for its speed, and gives up about one character in 400 for it. */
    static Breadth of(Method method) {
        return method == Method.COMPACT ? NARROW : WIDE;
    }
}
