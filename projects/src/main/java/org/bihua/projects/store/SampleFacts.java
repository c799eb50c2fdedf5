package org.bihua.projects.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Review;
import org.jspecify.annotations.Nullable;

/**
 * What the index knows of a sample.
 *
 * @param intake the import, or other step, that brought it in
 * @param certainty the confidence of its most doubtful glyph, or more than 1 once nothing is left to do
 * @param toReview whether a person has finished it, and no reviewer has answered
 */
record SampleFacts(
        long id,
        long intake,
        String writer,
        String source,
        Medium medium,
        SampleKind kind,
        String text,
        float certainty,
        Review.@Nullable State review,
        boolean toReview,
        List<GlyphFacts> glyphs) {
    static final String COLUMNS = "id, intake_id, source, writer, medium, annotation";

    static SampleFacts of(ResultSet row) throws SQLException {
        return of(
                row.getLong("id"),
                row.getLong("intake_id"),
                row.getString("writer"),
                row.getString("source"),
                Medium.valueOf(row.getString("medium")),
                AnnotationCodec.decode(row.getBytes("annotation")));
    }

    static SampleFacts of(long id, long intake, String writer, String source, Medium medium, Annotation annotation) {
        List<GlyphFacts> glyphs = new ArrayList<>();
        boolean byPeople = false;
        for (Line line : annotation.lines()) {
            for (AnnotatedGlyph glyph : line.glyphs()) {
                glyphs.add(GlyphFacts.of(id, glyph));
                byPeople |= glyph.confirmed() && !(glyph.confirmedBy() instanceof Provenance.Import);
            }
        }
        Review review = annotation.review();
        float certainty = Summary.certaintyOf(annotation);
        return new SampleFacts(
                id,
                intake,
                writer,
                source,
                medium,
                kindOf(annotation.lines()),
                glyphs.size() == 1 ? glyphs.get(0).label() : annotation.text(),
                certainty,
                review == null ? null : review.state(),
                review == null ? byPeople && certainty == Summary.CONFIRMED : review.state() == Review.State.SUBMITTED,
                List.copyOf(glyphs));
    }

    private static SampleKind kindOf(List<Line> lines) {
        if (lines.size() != 1) {
            return SampleKind.PAGE;
        }
        return switch (lines.get(0).layout()) {
            case CHARACTER -> SampleKind.CHAR;
            case HORIZONTAL, VERTICAL -> SampleKind.LINE;
            case OVERLAID -> SampleKind.OVERLAID;
        };
    }
}
