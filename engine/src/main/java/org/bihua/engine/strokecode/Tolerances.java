package org.bihua.engine.strokecode;

import java.util.random.RandomGenerator;
import org.bihua.engine.sample.Box;

/**
 * The thresholds of one reading of a glyph. Lengths are shares of the glyph's size.
 *
 * @param corner the least turn, in degrees, that ends a straight stroke
 * @param speck the length of the shortest stroke
 * @param hook the length of the longest hook
 * @param join the paper's T: ends this close make a turning element
 * @param touch an end this close to another element is connected to it
 * @param overlap the highest cost at which a divider is drawn
 * @param lateness the paper divides off the leftmost or topmost part: this is the cost of lying further on
 */
record Tolerances(
        double corner, double speck, double hook, double join, double touch, double overlap, double lateness) {
    static final Tolerances USUAL = new Tolerances(48, 0.075, 0.25, 0.1, 0.06, 0.22, 0.4);

    /** The paper's min(width, height), but not so small that 一 has no size. */
    static double sizeOf(Box box) {
        return Math.max(Math.max(Math.min(box.width(), box.height()), box.longerSide() / 2), Float.MIN_NORMAL);
    }

    /** Thresholds near the usual ones, under which a doubtful decision may fall the other way. */
    static Tolerances any(RandomGenerator random) {
        return new Tolerances(
                USUAL.corner * random.nextDouble(0.75, 1.25),
                USUAL.speck * random.nextDouble(0.6, 1.4),
                USUAL.hook * random.nextDouble(0.7, 1.2),
                USUAL.join * random.nextDouble(0.6, 1.3),
                USUAL.touch * random.nextDouble(0.5, 1.4),
                USUAL.overlap * random.nextDouble(0.8, 2.8),
                USUAL.lateness * random.nextDouble(0, 0.8));
    }
}
