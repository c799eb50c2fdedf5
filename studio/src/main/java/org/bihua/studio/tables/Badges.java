package org.bihua.studio.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.geometry.Point2D;

/** Finds room for a number on or by each line of a drawing. */
final class Badges {
    private static final int STEPS = 8;

    private Badges() {}

    /** Before a line's start if that is clear, else after its end, else wherever on it is clearest. */
    static List<Point2D> spotsFor(List<List<Point2D>> lines, double radius) {
        List<List<Point2D>> traced = lines.stream().map(Badges::traced).toList();
        List<Point2D> spots = new ArrayList<>();
        for (List<Point2D> line : traced) {
            List<Point2D> others = traced.stream()
                    .filter(other -> !other.equals(line))
                    .flatMap(List::stream)
                    .toList();
            int last = line.size() - 1;
            Stream<Point2D> ends = Stream.of(
                    beyond(line.get(0), line.get(1), radius), beyond(line.get(last), line.get(last - 1), radius));
            ToDoubleFunction<Point2D> room =
                    spot -> Math.min(1.5 * radius, Math.min(nearest(spot, others), nearest(spot, spots) - radius));
            spots.add(Stream.concat(ends, line.stream())
                    .max(Comparator.comparingDouble(room))
                    .orElseThrow());
        }
        return spots;
    }

    private static List<Point2D> traced(List<Point2D> corners) {
        List<Point2D> points = new ArrayList<>(List.of(corners.get(0)));
        for (int i = 1; i < corners.size(); i++) {
            for (int step = 1; step <= STEPS; step++) {
                points.add(corners.get(i - 1).interpolate(corners.get(i), (double) step / STEPS));
            }
        }
        return points;
    }

    private static Point2D beyond(Point2D end, Point2D inner, double distance) {
        return end.add(end.subtract(inner).normalize().multiply(distance));
    }

    private static double nearest(Point2D spot, List<Point2D> points) {
        return points.stream().mapToDouble(spot::distance).min().orElse(Double.MAX_VALUE);
    }
}
