package org.bihua.engine.classify;

/** Which classifier reads a glyph. */
public enum Method {
    /** The most accurate combination of the others. */
    BEST,
    /** Quantised LVQ prototypes alone: the smallest and fastest. */
    COMPACT,
    /** The modified quadratic discriminant function, over a shortlist from the prototypes. */
    MQDF,
    /** The classifier's candidates for ink, ranked again by matching guided by sub-structures. */
    STRUCTURAL,
    /** Fault-tolerant stroke codes alone, which reject a glyph that matches no code well enough. */
    CODE
}
