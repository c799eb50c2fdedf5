package org.bihua.projects.store;

import java.util.List;
import java.util.Optional;
import org.bihua.engine.classify.Candidate;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.annotation.Part;
import org.jspecify.annotations.Nullable;

/**
 * What the index knows of a glyph.
 *
 * @param ink as in its {@link GlyphRef}
 * @param confidence 1 once it is confirmed
 * @param rival the character that the model took it for instead, or nearly did
 * @param parts the names of the parts that people have given it
 */
public record GlyphFacts(
        long sample,
        long ink,
        String label,
        boolean confirmed,
        float confidence,
        Flag.@Nullable Kind flag,
        @Nullable String rival,
        List<String> parts) {
    /** A runner-up that is right one time in five is a real contender. */
    private static final double CONTENDER = 0.2;

    static GlyphFacts of(long sample, AnnotatedGlyph glyph) {
        Flag flag = glyph.flag();
        List<Part> parts = glyph.makeup().parts();
        return new GlyphFacts(
                sample,
                GlyphRef.of(sample, glyph).ink(),
                glyph.label(),
                glyph.confirmed(),
                (float) glyph.confidence(),
                flag == null ? null : flag.kind(),
                rivalOf(glyph).orElse(null),
                parts.isEmpty() ? List.of() : parts.stream().map(Part::name).toList());
    }

    public GlyphRef ref() {
        return new GlyphRef(sample, ink, label);
    }

    /** Whether nobody has yet confirmed or flagged it. */
    public boolean open() {
        return !confirmed && flag == null;
    }

    private static Optional<String> rivalOf(AnnotatedGlyph glyph) {
        List<Candidate> candidates = glyph.candidates();
        for (int rank = 0; rank < candidates.size(); rank++) {
            Candidate other = candidates.get(rank);
            if (!other.label().equals(glyph.label()) && (rank == 0 || other.confidence() >= CONTENDER)) {
                return Optional.of(other.label());
            }
        }
        return Optional.empty();
    }
}
