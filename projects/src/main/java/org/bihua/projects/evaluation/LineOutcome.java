package org.bihua.projects.evaluation;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * How one line, or one character on its own, was read.
 *
 * @param sample as in {@link GroundTruth#sample}
 * @param fingerprint changes when its ink, its labels or its language are edited
 * @param placed whether the true glyphs' boundaries are known, and not only the text
 * @param reading the glyphs that the recognizer found
 */
public record LineOutcome(
        long sample,
        long fingerprint,
        String writer,
        Task task,
        Spot spot,
        boolean placed,
        List<GlyphOutcome> glyphs,
        List<Found> reading,
        EditCounts edits) {
    public LineOutcome {
        glyphs = List.copyOf(glyphs);
        reading = List.copyOf(reading);
    }

    public String truth() {
        return glyphs.stream().map(GlyphOutcome::label).collect(Collectors.joining());
    }

    public String text() {
        return reading.stream().map(Found::label).collect(Collectors.joining());
    }

    /** The indices of the glyphs in the reading that replace a true one, or are inserted. */
    public Set<Integer> strays() {
        return new Alignment(
                        glyphs.stream().map(GlyphOutcome::label).toList(),
                        reading.stream().map(Found::label).toList())
                .strays();
    }

    int count(Predicate<GlyphOutcome> test) {
        return (int) glyphs.stream().filter(test).count();
    }

    /** A glyph of the reading. */
    public record Found(String label, Spot spot) {}
}
