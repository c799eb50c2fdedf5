package org.bihua.engine.decode;

import java.util.List;
import java.util.stream.Collectors;

/** One way to read a line: its glyphs in reading order. Blank or rejected writing has none. */
public record Reading(List<Glyph> glyphs) {
    public static final Reading EMPTY = new Reading(List.of());

    public Reading {
        glyphs = List.copyOf(glyphs);
    }

    public String text() {
        return glyphs.stream().map(Glyph::label).collect(Collectors.joining());
    }

    /** Higher is better. Only readings of the same line can be compared. */
    public double score() {
        return glyphs.stream().mapToDouble(glyph -> glyph.scores().total()).sum();
    }
}
