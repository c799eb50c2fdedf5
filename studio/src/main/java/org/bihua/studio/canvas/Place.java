package org.bihua.studio.canvas;

/** Where a glyph stands in a sample, counted from 0. In a line without glyphs, no glyph stands at 0. */
public record Place(int line, int glyph) {
    public static final Place START = new Place(0, 0);

    public Place moved(int glyphs) {
        return new Place(line, glyph + glyphs);
    }
}
