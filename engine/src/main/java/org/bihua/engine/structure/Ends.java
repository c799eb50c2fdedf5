package org.bihua.engine.structure;

import org.bihua.engine.support.Lazy;

/** A glyph's head and tail, each made ready once for all the templates that are tried on it. */
final class Ends {
    private final Lazy<End> head;
    private final Lazy<End> tail;

    Ends(Chain glyph) {
        head = new Lazy<>(() -> new End(glyph, Position.HEAD));
        tail = new Lazy<>(() -> new End(glyph, Position.TAIL));
    }

    End at(Position position) {
        return (position == Position.HEAD ? head : tail).get();
    }
}
