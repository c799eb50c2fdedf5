package org.bihua.projects.annotation;

import java.util.List;
import java.util.stream.Collectors;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.TextLine;
import org.jspecify.annotations.Nullable;

/**
 * A row, a column or a single character, with its glyphs in reading order.
 *
 * @param region all the ink of the line: that of its glyphs, and perhaps noise and specks that are in none
 */
public record Line(Region region, Layout layout, List<AnnotatedGlyph> glyphs, @Nullable Transcript transcript) {
    public Line {
        glyphs = List.copyOf(glyphs);
    }

    /** A line that has not been read yet. */
    public static Line unread(TextLine line) {
        return new Line(line.region(), line.layout(), List.of(), null);
    }

    public String text() {
        return glyphs.stream().map(AnnotatedGlyph::label).collect(Collectors.joining());
    }

    /** Whether it has glyphs, and all of them are confirmed. */
    public boolean confirmed() {
        return !glyphs.isEmpty() && glyphs.stream().allMatch(AnnotatedGlyph::confirmed);
    }

    public Line withGlyphs(List<AnnotatedGlyph> others) {
        return new Line(region, layout, others, transcript);
    }

    public Line withTranscript(@Nullable Transcript other) {
        return new Line(region, layout, glyphs, other);
    }
}
