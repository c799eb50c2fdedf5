package org.bihua.engine.strokecode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.sample.Box;
import org.jspecify.annotations.Nullable;

/** Measures lines that are given by their points. */
final class Polylines {
    private Polylines() {}

    static Point last(List<Point> line) {
        return line.get(line.size() - 1);
    }

    static List<Point> reversed(List<Point> line) {
        List<Point> reversed = new ArrayList<>(line);
        Collections.reverse(reversed);
        return reversed;
    }

    static double length(List<Point> line) {
        double length = 0;
        for (int i = 1; i < line.size(); i++) {
            length += line.get(i - 1).distanceTo(line.get(i));
        }
        return length;
    }

    static Box bounds(List<Point> line) {
        double left = Double.MAX_VALUE;
        double top = Double.MAX_VALUE;
        double right = -Double.MAX_VALUE;
        double bottom = -Double.MAX_VALUE;
        for (Point point : line) {
            left = Math.min(left, point.x());
            top = Math.min(top, point.y());
            right = Math.max(right, point.x());
            bottom = Math.max(bottom, point.y());
        }
        return Box.between(left, top, right, bottom);
    }

    /** The index of the point that lies furthest from the line between the ends; the last one if all lie on it. */
    static int corner(List<Point> line) {
        int corner = line.size() - 1;
        double furthest = 0;
        for (int i = 1; i + 1 < line.size(); i++) {
            double distance = Math.abs(side(line.get(0), last(line), line.get(i)));
            if (distance > furthest) {
                furthest = distance;
                corner = i;
            }
        }
        return corner;
    }

    static double distance(Point point, List<Point> line) {
        double nearest = Double.MAX_VALUE;
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            Point to = line.get(i);
            nearest = Math.min(
                    nearest,
                    Curves.distance(point.x() - from.x(), point.y() - from.y(), to.x() - from.x(), to.y() - from.y()));
        }
        return nearest;
    }

    /** How often two lines cross, further than a margin from the ends of both. */
    static int crossings(List<Point> one, List<Point> other, double margin) {
        int count = 0;
        for (int i = 1; i < one.size(); i++) {
            for (int j = 1; j < other.size(); j++) {
                Point crossing = crossing(one.get(i - 1), one.get(i), other.get(j - 1), other.get(j));
                if (crossing != null && liesWithin(crossing, one, margin) && liesWithin(crossing, other, margin)) {
                    count++;
                }
            }
        }
        return count;
    }

    private static boolean liesWithin(Point point, List<Point> line, double margin) {
        return point.distanceTo(line.get(0)) > margin && point.distanceTo(last(line)) > margin;
    }

    private static @Nullable Point crossing(Point from, Point to, Point otherFrom, Point otherTo) {
        double before = side(otherFrom, otherTo, from);
        double after = side(otherFrom, otherTo, to);
        if ((before > 0) == (after > 0) || (side(from, to, otherFrom) > 0) == (side(from, to, otherTo) > 0)) {
            return null;
        }
        double share = before / (before - after);
        return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }

    private static double side(Point from, Point to, Point point) {
        return (to.x() - from.x()) * (point.y() - from.y()) - (to.y() - from.y()) * (point.x() - from.x());
    }
}
