package org.bihua.engine.image;

import java.util.function.IntPredicate;
import org.bihua.engine.support.Internal;

/** How heavily each pixel of a glyph is inked, from 0 to 1. Where blurred strokes merge, only this tells them apart. */
@Internal
public final class InkDepth {
    /** The ink beyond this quantile is all as deep as can be. */
    private static final double FULL = 0.9;

    /** In greys. Ink that differs less from the paper around it has no shades to speak of. */
    private static final int LEAST_CONTRAST = 16;

    private final GreyImage image;
    private final int paper;
    private final int deepest;

    /** Measures a glyph against the paper within its own rectangle, so the light may be uneven and the ink light. */
    public InkDepth(GreyImage image, int left, int top, int width, int height, IntPredicate isInk) {
        Histogram papers = new Histogram();
        Histogram inks = new Histogram();
        for (int y = Math.max(0, top - 1); y <= Math.min(image.height() - 1, top + height); y++) {
            for (int x = Math.max(0, left - 1); x <= Math.min(image.width() - 1, left + width); x++) {
                (isInk.test(y * image.width() + x) ? inks : papers).add(image.grey(x, y));
            }
        }
        this.image = image;
        paper = papers.quantile(0.5);
        deepest = Math.max(paper - inks.quantile(1 - FULL), inks.quantile(FULL) - paper);
    }

    public double at(int x, int y) {
        return deepest < LEAST_CONTRAST ? 1 : Math.min(1, Math.abs(image.grey(x, y) - paper) / (double) deepest);
    }
}
