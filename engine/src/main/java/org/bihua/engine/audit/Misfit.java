package org.bihua.engine.audit;

/**
 * A box that does not suit its label and its line.
 *
 * @param glyph which of the line's glyphs, from 0
 * @param severity from 0 to 1
 */
public record Misfit(int glyph, Fault fault, double severity) {
    /** Narrow and wide are meant along the line, so in a column they are short and tall. */
    public enum Fault {
        NARROW,
        WIDE,
        SMALL
    }
}
