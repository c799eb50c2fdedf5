package org.bihua.engine.layout;

/** What a sample holds. */
public enum SampleKind {
    CHAR,
    /** One row or one column. */
    LINE,
    OVERLAID,
    /** Several rows, or several columns read from right to left. */
    PAGE,
    /** Whichever of the others the sample looks like. */
    AUTO
}
