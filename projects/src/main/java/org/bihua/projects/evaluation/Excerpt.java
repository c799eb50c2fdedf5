package org.bihua.projects.evaluation;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A line behind a figure.
 *
 * @param marked the indices of the true glyphs that the figure is about
 * @param before how the baseline read the line, where the figure compares two models
 */
public record Excerpt(LineOutcome line, List<Integer> marked, @Nullable LineOutcome before) {
    public Excerpt {
        marked = List.copyOf(marked);
    }

    static Excerpt of(LineOutcome line, Predicate<GlyphOutcome> wanted) {
        return new Excerpt(line, indicesIn(line, i -> wanted.test(line.glyphs().get(i))), null);
    }

    static List<Integer> indicesIn(LineOutcome line, IntPredicate wanted) {
        return IntStream.range(0, line.glyphs().size()).filter(wanted).boxed().toList();
    }

    /** How many glyphs are marked in all. */
    public static int glyphsIn(List<Excerpt> excerpts) {
        return excerpts.stream().mapToInt(excerpt -> excerpt.marked.size()).sum();
    }

    public List<GlyphOutcome> glyphs() {
        return marked.stream().map(line.glyphs()::get).toList();
    }
}
