package org.bihua.projects.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;

/** What the queue and the totals need of an annotation. */
record Summary(String text, int glyphs, int confirmedGlyphs, float certainty) {
    /** The certainty of a sample in which nothing is left to do: above any confidence, so that it sorts last. */
    static final int CONFIRMED = 2;

    static Summary of(Annotation annotation) {
        List<AnnotatedGlyph> glyphs = annotation.glyphs();
        return new Summary(
                annotation.text(),
                glyphs.size(),
                (int) glyphs.stream().filter(AnnotatedGlyph::confirmed).count(),
                certaintyOf(annotation));
    }

    /** Work that a reviewer has returned is to do again, and comes first. */
    static float certaintyOf(Annotation annotation) {
        if (annotation.returned()) {
            return 0;
        }
        return annotation.confirmed() ? CONFIRMED : (float) Math.min(1, annotation.confidence());
    }

    static Summary of(ResultSet row) throws SQLException {
        return new Summary(
                row.getString("text"), row.getInt("glyphs"), row.getInt("confirmed_glyphs"), row.getFloat("certainty"));
    }

    /** Certainty is left out, since it may have been taken before the confidences were rounded for storing. */
    boolean agreesWith(Summary other) {
        return text.equals(other.text) && tally().equals(other.tally());
    }

    boolean confirmed() {
        return certainty == CONFIRMED;
    }

    /** What the sample adds to the totals. */
    Status tally() {
        return new Status(1, confirmed() ? 1 : 0, glyphs, confirmedGlyphs);
    }
}
