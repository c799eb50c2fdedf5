package org.bihua.engine.sample;

/** How the glyphs of one line follow each other. */
public enum Layout {
    /** A single glyph. */
    CHARACTER,
    /** Left to right. */
    HORIZONTAL,
    /** Top to bottom. */
    VERTICAL,
    /** On top of each other in one box. Only ink can be read this way. */
    OVERLAID
}
