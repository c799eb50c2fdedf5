package org.bihua.engine.decode;

import java.util.List;
import org.bihua.engine.sample.Region;

/**
 * Why a line was read as it was.
 *
 * @param pieces the over-segmentation, in reading order
 * @param spans the lattice: every run of pieces that was tried as a glyph
 */
public record Explanation(List<Region> pieces, List<Span> spans, Reading reading) {
    /**
     * The pieces {@code from} up to, but not including, {@code to}, taken as one glyph.
     *
     * @param probability how likely it is, over all paths, that these pieces are one glyph
     * @param chosen whether the reading goes through this span
     */
    public record Span(int from, int to, String label, double probability, boolean chosen) {}
}
