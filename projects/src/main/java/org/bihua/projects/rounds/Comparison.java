package org.bihua.projects.rounds;

import java.util.List;
import org.bihua.engine.sample.Medium;

/**
 * How two models did on the same characters.
 *
 * @param before how many the earlier model got right
 * @param after how many the new one did
 */
public record Comparison(Measure measure, int characters, int before, int after) {
    /** What was counted. The names are stored, so they never change. */
    public enum Measure {
        /** Top-1 on glyphs of ink whose boundaries are given. */
        INK_GLYPHS,
        IMAGE_GLYPHS,
        /** Characters neither lost nor replaced when whole lines of ink are read: the correct rate. */
        INK_LINES,
        IMAGE_LINES;

        public Medium medium() {
            return this == INK_GLYPHS || this == INK_LINES ? Medium.INK : Medium.IMAGE;
        }
    }

    /** Whether the new model of a medium got as many right in all as the earlier one. Without a measure, it did. */
    static boolean noWorse(List<Comparison> comparisons, Medium medium) {
        return comparisons.stream()
                        .filter(each -> each.measure.medium() == medium)
                        .mapToInt(each -> each.after - each.before)
                        .sum()
                >= 0;
    }

    /** Whether some medium was measured, and its new model is no worse. */
    static boolean anyNoWorse(List<Comparison> comparisons) {
        return comparisons.stream().anyMatch(each -> noWorse(comparisons, each.measure.medium()));
    }

    Comparison plus(Comparison other) {
        return new Comparison(measure, characters + other.characters, before + other.before, after + other.after);
    }

    public double shareBefore() {
        return (double) before / characters;
    }

    public double shareAfter() {
        return (double) after / characters;
    }
}
