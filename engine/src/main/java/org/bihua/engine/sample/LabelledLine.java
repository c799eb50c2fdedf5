package org.bihua.engine.sample;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Labelled glyphs in reading order.
 *
 * @param complete whether these are all the glyphs of the line; only then does it teach segmentation
 */
public record LabelledLine(Layout layout, List<LabelledGlyph> glyphs, boolean complete) {
    public LabelledLine {
        glyphs = List.copyOf(glyphs);
    }

    public String text() {
        return glyphs.stream().map(LabelledGlyph::label).collect(Collectors.joining());
    }

    /** The line without its labels and boundaries. */
    public TextLine unlabelled() {
        return new TextLine(
                Region.unionOf(glyphs.stream().map(LabelledGlyph::region).toList()), layout);
    }
}
