package org.bihua.engine.structure;

/** A glyph cut into a sub-structure and the remainder. */
record Halves(Sketch part, Sketch remainder) {
    /** Cuts off so many of a glyph's first or last segments. */
    static Halves of(Chain glyph, Position position, int segments) {
        return new Halves(new Sketch(glyph.part(position, segments)), new Sketch(glyph.remainder(position, segments)));
    }
}
