package org.bihua.engine.features;

import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.engine.support.Internal;

/** Eight directions on an 8×8 grid: the pen's for ink, the gradient's for images. */
@Internal
public final class Features {
    public static final int SIZE = DirectionGrid.SIZE;

    private Features() {}

    public static float[] of(Handwriting handwriting, Region region) {
        if (handwriting instanceof Ink ink) {
            return DirectionGrid.of(PenArrows.of(ink.strokesOf(region), ink.boundsOf(region)), Shape.INK);
        }
        Scan scan = (Scan) handwriting;
        return DirectionGrid.of(EdgeArrows.of(scan.runsOf(region), scan.boundsOf(region)), Shape.IMAGE);
    }
}
