package org.bihua.projects.formats.labels;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.stream.Collectors;
import org.bihua.engine.sample.Box;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.truth.Outline;

/**
 * A place that a label file marks on an image.
 *
 * @param text what it says, or empty
 * @param glyphs those of a line in reading order, if the file places them
 */
record Zone(Outline outline, String text, List<Zone> glyphs) {
    Zone(Outline outline, String text) {
        this(outline, text, List.of());
    }

    /** The line that one glyph or more make up. It has no ink but theirs. */
    static Zone lineOf(List<Zone> glyphs) {
        return new Zone(glyphs.get(0).outline, glyphs.stream().map(Zone::text).collect(Collectors.joining()), glyphs);
    }

    /** An outline through points that are written as pairs of numbers on a line of a file. */
    static Outline outlineOf(double[] xy, long line) throws Refusal {
        if (xy.length == 0 || xy.length % 2 != 0) {
            throw Refusal.atLine(line, "the points are not pairs of x and y");
        }
        return Outline.through(xy);
    }

    Box box() {
        return outline.box();
    }

    Zone moved(AffineTransform transform) {
        return new Zone(
                outline.moved(transform),
                text,
                glyphs.stream().map(glyph -> glyph.moved(transform)).toList());
    }
}
