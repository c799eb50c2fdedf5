package org.bihua.projects.teams;

import java.util.List;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Origin;

/**
 * A place where returned work differs from a person's work in the project. Ours stands until it is decided.
 *
 * @param person who returned the work
 * @param ink what it is about; empty for the lines, the language and the review
 */
public record Disagreement(long id, long sample, Origin origin, String person, Subject subject, Region ink) {
    /** The glyphs that it is about, in either side's annotation. */
    public List<AnnotatedGlyph> glyphsIn(Annotation annotation) {
        return annotation.glyphs().stream()
                .filter(glyph -> glyph.region().intersects(ink))
                .toList();
    }

    /** The lines that it is about. */
    public List<Line> linesIn(Annotation annotation) {
        return annotation.lines().stream()
                .filter(line -> ink.isEmpty() || line.region().intersects(ink))
                .toList();
    }
}
