package org.bihua.engine.decode;

import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;

/** Tells a dot, which alone says nothing, from writing. */
final class Dots {
    /** A disc fills 0.79 of its box, and no character that a pen writes comes near that. */
    private static final double SOLID = 0.68;

    private static final double LONGEST_ASPECT = 1.6;

    /** How far a resting pen trembles, where a tablet counts in whole units. */
    private static final double TREMBLE = 2;

    private Dots() {}

    static boolean isDot(Handwriting handwriting, Region region) {
        Box box = handwriting.boundsOf(region);
        if (handwriting instanceof Ink) {
            boolean wholeUnits =
                    box.x() == Math.rint(box.x()) && box.y() == Math.rint(box.y()) && box.x() + box.y() != 0;
            return box.longerSide() <= (wholeUnits ? TREMBLE : 0);
        }
        return box.longerSide() <= 2 * TREMBLE
                || (region.size() > SOLID * box.width() * box.height()
                        && box.longerSide() < LONGEST_ASPECT * Math.min(box.width(), box.height())
                        && region.runCount() <= box.height());
    }
}
