package org.bihua.projects.annotation;

import java.util.List;
import java.util.stream.Collectors;
import org.bihua.engine.language.Language;
import org.bihua.engine.sample.Region;

/**
 * All that is known about a sample. No two lines, and no two glyphs, share ink.
 *
 * @param lines in reading order; one at least, which has no glyphs if the sample is blank
 * @param noise ink that a person has set aside or deleted; it is in no glyph
 * @param language what the lines are expected to say
 */
public record Annotation(List<Line> lines, Region noise, Language language) {
    public Annotation {
        lines = List.copyOf(lines);
    }

    /** The glyphs of all lines, in reading order. */
    public List<AnnotatedGlyph> glyphs() {
        return lines.stream().flatMap(line -> line.glyphs().stream()).toList();
    }

    /** The lines' texts, with a line feed between them. */
    public String text() {
        return lines.stream().map(Line::text).collect(Collectors.joining("\n"));
    }

    /** Whether nothing is left to do: each line is confirmed, or holds nothing but noise. */
    public boolean confirmed() {
        return lines.stream()
                .allMatch(line -> line.confirmed() || line.region().minus(noise).isEmpty());
    }

    /** The confidence of the most doubtful glyph. Writing in which no glyph was found has none. */
    public double confidence() {
        return glyphs().stream().mapToDouble(AnnotatedGlyph::confidence).min().orElse(confirmed() ? 1 : 0);
    }

    public Annotation withLines(List<Line> others) {
        return new Annotation(others, noise, language);
    }
}
