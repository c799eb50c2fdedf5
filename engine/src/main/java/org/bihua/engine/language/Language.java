package org.bihua.engine.language;

/** What a line is expected to say. */
public enum Language {
    GENERAL,
    /** Postal addresses in China. */
    ADDRESS,
    /** No context: each glyph is read by its shape and how common it is. */
    NONE
}
