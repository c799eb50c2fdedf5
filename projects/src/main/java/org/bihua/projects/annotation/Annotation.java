package org.bihua.projects.annotation;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.bihua.engine.language.Language;
import org.bihua.engine.sample.Region;
import org.jspecify.annotations.Nullable;

/**
 * All that is known about a sample. No two lines, and no two glyphs, share ink.
 *
 * @param lines in reading order; one at least, which has no glyphs if the sample is blank
 * @param noise ink that a person has set aside or deleted; it is in no glyph
 * @param language what the lines are expected to say
 */
public record Annotation(List<Line> lines, Region noise, Language language, @Nullable Review review) {
    public Annotation {
        lines = List.copyOf(lines);
    }

    /** An annotation that is not under review. */
    public Annotation(List<Line> lines, Region noise, Language language) {
        this(lines, noise, language, null);
    }

    /** The glyphs of all lines, in reading order. */
    public List<AnnotatedGlyph> glyphs() {
        return lines.stream().flatMap(line -> line.glyphs().stream()).toList();
    }

    /** The glyphs that hold any of this ink. */
    public List<AnnotatedGlyph> glyphsIn(Region ink) {
        return glyphs().stream().filter(glyph -> glyph.region().intersects(ink)).toList();
    }

    /** The lines' texts, with a line feed between them. */
    public String text() {
        return lines.stream().map(Line::text).collect(Collectors.joining("\n"));
    }

    /** Whether each line is confirmed, or holds nothing but noise. */
    public boolean confirmed() {
        return lines.stream()
                .allMatch(line -> line.confirmed() || line.region().minus(noise).isEmpty());
    }

    /** The confidence of the most doubtful glyph. Writing in which no glyph was found has none. */
    public double confidence() {
        return glyphs().stream().mapToDouble(AnnotatedGlyph::confidence).min().orElse(confirmed() ? 1 : 0);
    }

    /** Whether a reviewer has sent it back, and it has not been submitted since. */
    public boolean returned() {
        return review != null && review.state() == Review.State.RETURNED;
    }

    /** As an edit leaves it: no longer submitted or accepted. */
    public Annotation reopened() {
        return returned() ? this : withReview(null);
    }

    /** As training sees it: what must not be learned from is unconfirmed. */
    public Annotation forTraining() {
        return withEachGlyph(glyph -> glyph.trainable() && !returned() ? glyph : glyph.withConfirmation(null));
    }

    public Annotation withEachGlyph(UnaryOperator<AnnotatedGlyph> change) {
        return withLines(lines.stream()
                .map(line -> line.withGlyphs(line.glyphs().stream().map(change).toList()))
                .toList());
    }

    public Annotation withReview(@Nullable Review other) {
        return new Annotation(lines, noise, language, other);
    }

    public Annotation withLines(List<Line> others) {
        return new Annotation(others, noise, language, review);
    }
}
