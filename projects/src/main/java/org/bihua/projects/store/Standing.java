package org.bihua.projects.store;

import java.util.List;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Provenance;

/** How much an annotation is worth. An import replaces only one that is worth less than its own. */
public enum Standing {
    /** The model's own reading. */
    GUESSED,
    /** Labels from elsewhere, still to be confirmed. */
    PROPOSED,
    CONFIRMED;

    public static Standing of(Annotation annotation) {
        List<AnnotatedGlyph> glyphs = annotation.glyphs();
        if (glyphs.stream().anyMatch(AnnotatedGlyph::confirmed)) {
            return CONFIRMED;
        }
        return glyphs.stream().allMatch(glyph -> glyph.labelBy() instanceof Provenance.Model) ? GUESSED : PROPOSED;
    }
}
