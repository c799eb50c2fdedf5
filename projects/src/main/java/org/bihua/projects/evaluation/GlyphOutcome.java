package org.bihua.projects.evaluation;

/**
 * How one true glyph was read.
 *
 * @param spot {@link Spot#UNKNOWN} if only the line's text is known
 * @param classified the first candidate for its ink alone, or empty if there is none
 * @param rank the place of its label among those candidates, from 1, or 0 if it has none
 * @param read what stands in its place in the reading, or empty if nothing does
 * @param wellCut whether the reading has a glyph with the same ink
 */
public record GlyphOutcome(
        String label, Spot spot, String classified, int rank, String read, boolean wellCut, Fate fate) {
    public boolean right() {
        return fate == Fate.RIGHT;
    }
}
