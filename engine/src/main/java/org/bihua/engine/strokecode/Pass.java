package org.bihua.engine.strokecode;

/** The paper's two passes through the dictionary (section 5.2): within equal statistics, and within ±2 of each. */
enum Pass {
    FIRST(0, 18),
    SECOND(2, 16);

    private static final double MIN_DB = 0.6;

    private final int slack;
    private final int minMatches;

    Pass(int slack, int minMatches) {
        this.slack = slack;
        this.minMatches = minMatches;
    }

    /** Whether an entry is credible, given how many of its 22 symbols match. */
    boolean accepts(StrokeCode read, StrokeCode standard, int matches) {
        return matches >= minMatches
                && Math.abs(read.crossings() - standard.crossings()) <= slack
                && Math.abs(read.horizontals() - standard.horizontals()) <= slack
                && Math.abs(read.verticals() - standard.verticals()) <= slack
                && read.db(standard) >= MIN_DB;
    }
}
