package org.bihua.engine.strokecode;

/** A place in a sample's coordinates, with y pointing down. */
public record Point(double x, double y) {
    public Point {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("a point cannot lie at " + x + ", " + y);
        }
    }

    double distanceTo(Point other) {
        double dx = other.x - x;
        double dy = other.y - y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    Point halfwayTo(Point other) {
        return new Point((x + other.x) / 2, (y + other.y) / 2);
    }

    /** The angle, in degrees, by which a path turns here. */
    double turn(Point before, Point after) {
        double dot = (x - before.x) * (after.x - x) + (y - before.y) * (after.y - y);
        double cosine = dot / (distanceTo(before) * distanceTo(after) + Double.MIN_NORMAL);
        return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
    }
}
