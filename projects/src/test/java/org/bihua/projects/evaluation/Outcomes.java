package org.bihua.projects.evaluation;

import java.util.List;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Region;

/** Outcomes made by hand, for tests of what is computed from them. */
public final class Outcomes {
    private static final Spot SPOT = new Spot(new Box(0, 0, 100, 100), Region.range(0, 20));

    private Outcomes() {}

    /** A character of ink, with its label second among the candidates unless it is read right. */
    public static LineOutcome character(long sample, String writer, String label, String read) {
        boolean right = label.equals(read);
        GlyphOutcome glyph = new GlyphOutcome(
                label, SPOT, read, right ? 1 : 2, read, true, right ? Fate.RIGHT : Fate.CLASSIFIER_ERROR);
        return new LineOutcome(
                sample,
                label.hashCode(),
                writer,
                Task.INK_CHARACTERS,
                SPOT,
                true,
                List.of(glyph),
                List.of(new LineOutcome.Found(read, SPOT)),
                new EditCounts(1, right ? 0 : 1, 0));
    }

    /** A hundred characters by each of as many writers as there are counts of right ones. */
    public static Evaluation writers(int... right) {
        return new Evaluation(IntStream.range(0, 100 * right.length)
                .mapToObj(i -> character(i, "writer " + i / 100, "人", i % 100 < right[i / 100] ? "人" : "入"))
                .toList());
    }
}
