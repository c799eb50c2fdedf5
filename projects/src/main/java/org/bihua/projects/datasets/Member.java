package org.bihua.projects.datasets;

import java.util.UUID;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Origin;

/**
 * A sample of a data set, without its handwriting.
 *
 * @param key identifies its points or pixels, in any project
 * @param writer the one that its file states or is named after; empty if there is none
 */
public record Member(
        long id, UUID key, Origin origin, String writer, Split split, Medium medium, Annotation annotation) {
    /** How many of its glyphs are confirmed. */
    public int confirmed() {
        int count = 0;
        for (Line line : annotation.lines()) {
            for (AnnotatedGlyph glyph : line.glyphs()) {
                count += glyph.confirmed() ? 1 : 0;
            }
        }
        return count;
    }
}
