package org.bihua.projects.rounds;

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
        IMAGE_LINES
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
