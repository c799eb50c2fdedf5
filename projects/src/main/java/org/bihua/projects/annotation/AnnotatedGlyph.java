package org.bihua.projects.annotation;

import java.util.List;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.sample.Region;
import org.jspecify.annotations.Nullable;

/**
 * One character of a line. Its box is {@code handwriting.boundsOf(region)}.
 *
 * @param label one code point or more
 * @param candidates what the model made of this ink, best first; none if it was never asked
 * @param unseen whether the label is one that the model has never learned, so that geometry alone placed it
 * @param confirmedBy who vouches for both boundary and label; only such glyphs are trained on
 * @param makeup the parts and the stroke code that people have given it
 */
public record AnnotatedGlyph(
        Region region,
        String label,
        List<Candidate> candidates,
        boolean unseen,
        Provenance boundaryBy,
        Provenance labelBy,
        @Nullable Provenance confirmedBy,
        Makeup makeup,
        @Nullable Flag flag) {
    public AnnotatedGlyph {
        candidates = List.copyOf(candidates);
    }

    /** A glyph that has been given no parts, no code and no flag. */
    public AnnotatedGlyph(
            Region region,
            String label,
            List<Candidate> candidates,
            boolean unseen,
            Provenance boundaryBy,
            Provenance labelBy,
            @Nullable Provenance confirmedBy) {
        this(region, label, candidates, unseen, boundaryBy, labelBy, confirmedBy, Makeup.NONE, null);
    }

    /** A glyph whose boundary and label come from one source, not yet confirmed. */
    public static AnnotatedGlyph given(Region region, String label, Provenance by) {
        return new AnnotatedGlyph(region, label, List.of(), false, by, by, null);
    }

    public boolean confirmed() {
        return confirmedBy != null;
    }

    /** Whether a model may learn from it. A variant form is real writing, which a model should come to know. */
    public boolean trainable() {
        return confirmed() && (flag == null || flag.kind() == Flag.Kind.VARIANT);
    }

    /** Whether a person has said something of this very ink, which would be lost if the model cut it otherwise. */
    public boolean described() {
        return flag != null || !makeup.isEmpty();
    }

    /** How likely the label is right: 1 once confirmed, and otherwise the model's confidence in it. */
    public double confidence() {
        return confirmed()
                ? 1
                : candidates.stream()
                        .filter(candidate -> candidate.label().equals(label))
                        .mapToDouble(Candidate::confidence)
                        .findFirst()
                        .orElse(0);
    }

    public AnnotatedGlyph withConfirmation(@Nullable Provenance by) {
        return new AnnotatedGlyph(region, label, candidates, unseen, boundaryBy, labelBy, by, makeup, flag);
    }

    public AnnotatedGlyph withCandidates(List<Candidate> others) {
        return new AnnotatedGlyph(region, label, others, unseen, boundaryBy, labelBy, confirmedBy, makeup, flag);
    }

    public AnnotatedGlyph withMakeup(Makeup other) {
        return new AnnotatedGlyph(region, label, candidates, unseen, boundaryBy, labelBy, confirmedBy, other, flag);
    }

    public AnnotatedGlyph withFlag(@Nullable Flag other) {
        return new AnnotatedGlyph(region, label, candidates, unseen, boundaryBy, labelBy, confirmedBy, makeup, other);
    }
}
