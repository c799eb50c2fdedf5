package org.bihua.engine.strokecode;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A straight or gently bent stroke. A 横 runs from left to right and the others downwards, however they were written.
 *
 * @param hook the tip of a hook at its end
 */
record Straight(ElementType type, List<Point> points, @Nullable Point hook) {
    /** The sides of a written 口 lean further than formula 2 allows, so a slope is first drawn towards upright. */
    private static final double UPRIGHT = 0.5;

    static Straight of(List<Point> points) {
        Point from = points.get(0);
        Point to = Polylines.last(points);
        double dx = to.x() - from.x();
        boolean steep = Math.abs(to.y() - from.y()) > Math.abs(dx);
        Point drawnIn = steep ? new Point(from.x() + UPRIGHT * dx, to.y()) : to;
        ElementType type = Memberships.of(from, drawnIn).strongest();
        boolean forwards = type == ElementType.HORIZONTAL ? from.x() <= to.x() : from.y() <= to.y();
        return new Straight(type, forwards ? points : Polylines.reversed(points), null);
    }

    Point start() {
        return points.get(0);
    }

    Point end() {
        return Polylines.last(points);
    }

    double length() {
        return start().distanceTo(end());
    }
}
