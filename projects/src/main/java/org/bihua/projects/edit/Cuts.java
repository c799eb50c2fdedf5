package org.bihua.projects.edit;

import java.util.function.IntToDoubleFunction;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;

/** Ways to part ink in two. Each gives the part of a region that comes first in reading order. */
public final class Cuts {
    private Cuts() {}

    /** The ink written before this stroke. */
    public static Region beforeStroke(Ink ink, Region region, int stroke) {
        return region.intersection(ink.regionOf(0, stroke));
    }

    /** The ink written before this pen point, which may lie within a stroke. */
    public static Region beforePoint(Region region, int unit) {
        return region.intersection(Region.range(0, unit));
    }

    /**
     * The ink to the left of a drawn line, or above it in a column. The line runs straight on beyond its ends, so a
     * single point cuts straight across.
     */
    public static Region along(Handwriting handwriting, Region region, Layout layout, Stroke drawn) {
        return layout == Layout.VERTICAL ? above(handwriting, region, drawn) : leftOf(handwriting, region, drawn);
    }

    /** The ink above a line that is drawn from side to side, as between two rows. */
    public static Region above(Handwriting handwriting, Region region, Stroke drawn) {
        Fence fence = Fence.of(drawn.size(), drawn::y, drawn::x);
        return handwriting.select(region, (x, y) -> fence.hasBefore(y, x));
    }

    /** The ink to the left of a line that is drawn up or down. */
    public static Region leftOf(Handwriting handwriting, Region region, Stroke drawn) {
        Fence fence = Fence.of(drawn.size(), drawn::x, drawn::y);
        return handwriting.select(region, fence::hasBefore);
    }

    /** A drawn line in the coordinates of reading: {@code along} the text and {@code across} it. */
    private static final class Fence {
        private final double[] along;
        private final double[] across;

        private Fence(double[] along, double[] across) {
            this.along = along;
            this.across = across;
        }

        static Fence of(int size, IntToDoubleFunction along, IntToDoubleFunction across) {
            boolean backwards = across.applyAsDouble(0) > across.applyAsDouble(size - 1);
            Fence fence = new Fence(new double[size + 2], new double[size + 2]);
            for (int i = 0; i < size + 2; i++) {
                int point = Math.max(0, Math.min(size - 1, backwards ? size - i : i - 1));
                fence.along[i] = along.applyAsDouble(point);
                fence.across[i] = across.applyAsDouble(point);
            }
            fence.across[0] = -Float.MAX_VALUE;
            fence.across[size + 1] = Float.MAX_VALUE;
            return fence;
        }

        /** A ray from a point before the fence, in the direction of reading, crosses it an odd number of times. */
        boolean hasBefore(double pointAlong, double pointAcross) {
            boolean before = false;
            for (int i = 1; i < along.length; i++) {
                if ((across[i - 1] <= pointAcross) != (across[i] <= pointAcross)) {
                    double share = (pointAcross - across[i - 1]) / (across[i] - across[i - 1]);
                    before ^= pointAlong < along[i - 1] + share * (along[i] - along[i - 1]);
                }
            }
            return before;
        }
    }
}
