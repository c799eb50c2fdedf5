package org.bihua.engine.sample;

import java.util.List;

/** One immutable piece of ink or one image, made of numbered units: pen points or pixels. */
public sealed interface Handwriting permits Ink, Scan {
    Medium medium();

    /** The area that the sample covers. */
    Box extent();

    /** All the units that hold writing. */
    Region writing();

    /** Where a unit is: the pen point, or the centre of the pixel. */
    double x(int unit);

    double y(int unit);

    /** The tight box around a region, or {@link Box#EMPTY}. */
    Box boundsOf(Region region);

    /** The marks that a region is made of: its strokes in writing order, or its connected blobs from the top. */
    List<Region> marksOf(Region region);

    /** The units of a region that lie in an area. */
    default Region select(Region region, Area area) {
        return region.filter(unit -> area.contains(x(unit), y(unit)));
    }

    /** Any shape in the sample's coordinates. */
    @FunctionalInterface
    interface Area {
        boolean contains(double x, double y);
    }
}
