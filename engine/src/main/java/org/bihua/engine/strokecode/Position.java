package org.bihua.engine.strokecode;

/** Where a part lies beside the part that it was divided from. */
public enum Position {
    LEFT,
    RIGHT,
    TOP,
    BOTTOM,
    /** The one part of a glyph that is not divided. */
    WHOLE
}
