package org.bihua.projects.store;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Origin;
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
public record SampleFacts(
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
    /** {@code shared} gives the one instance of a string that many samples have. */
    static SampleFacts of(
            long id, long intake, Origin origin, Medium medium, Annotation annotation, UnaryOperator<String> shared) {
        List<GlyphFacts> glyphs = new ArrayList<>();
        boolean byPeople = false;
        for (Line line : annotation.lines()) {
            for (AnnotatedGlyph glyph : line.glyphs()) {
                glyphs.add(GlyphFacts.of(id, glyph, shared));
                byPeople |= glyph.confirmed() && !(glyph.confirmedBy() instanceof Provenance.Import);
            }
        }
        Review review = annotation.review();
        float certainty = Summary.certaintyOf(annotation);
        return new SampleFacts(
                id,
                intake,
                shared.apply(origin.writer()),
                shared.apply(origin.source()),
                medium,
                kindOf(annotation.lines()),
                glyphs.size() == 1 ? glyphs.get(0).label() : annotation.text(),
                certainty,
                review == null ? null : review.state(),
                review == null ? byPeople && certainty == Summary.CONFIRMED : review.state() == Review.State.SUBMITTED,
                List.copyOf(glyphs));
    }

    /** Whether nothing is left to do in it. */
    public boolean done() {
        return certainty == Summary.CONFIRMED;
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
