package org.bihua.engine.ink;

import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.bihua.engine.support.Internal;

/** Reshapes strokes. */
@Internal
public final class Curves {
    private Curves() {}

    /** A stroke through the points x0, y0, x1, y1 and so on. */
    public static Stroke through(double... xy) {
        float[] rounded = new float[xy.length];
        for (int i = 0; i < xy.length; i++) {
            rounded[i] = (float) xy[i];
        }
        return Stroke.of(rounded);
    }

    public static Stroke mapped(Stroke stroke, Coordinate newX, Coordinate newY) {
        float[] xy = new float[2 * stroke.size()];
        for (int i = 0; i < stroke.size(); i++) {
            xy[2 * i] = (float) newX.at(stroke.x(i), stroke.y(i));
            xy[2 * i + 1] = (float) newY.at(stroke.x(i), stroke.y(i));
        }
        return Stroke.of(xy);
    }

    /** Scales about the origin, then moves. */
    public static List<Stroke> placed(List<Stroke> strokes, double scale, double dx, double dy) {
        return strokes.stream()
                .map(stroke -> mapped(stroke, (x, y) -> scale * x + dx, (x, y) -> scale * y + dy))
                .toList();
    }

    /** Keeps only the points without which the stroke would stray further than the tolerance (Douglas-Peucker). */
    public static Stroke simplified(Stroke stroke, double tolerance) {
        BitSet kept = new BitSet();
        kept.set(0);
        kept.set(stroke.size() - 1);
        keepCorners(stroke, 0, stroke.size() - 1, tolerance, kept);
        return through(kept.stream()
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(stroke.x(i), stroke.y(i)))
                .toArray());
    }

    private static void keepCorners(Stroke stroke, int first, int last, double tolerance, BitSet kept) {
        int corner = first;
        double furthest = tolerance;
        for (int i = first + 1; i < last; i++) {
            double distance = distance(
                    stroke.x(i) - stroke.x(first),
                    stroke.y(i) - stroke.y(first),
                    stroke.x(last) - stroke.x(first),
                    stroke.y(last) - stroke.y(first));
            if (distance > furthest) {
                furthest = distance;
                corner = i;
            }
        }
        if (corner > first) {
            kept.set(corner);
            keepCorners(stroke, first, corner, tolerance, kept);
            keepCorners(stroke, corner, last, tolerance, kept);
        }
    }

    /** The distance of a point from the segment between the origin and an end. */
    public static double distance(double x, double y, double endX, double endY) {
        double along = (x * endX + y * endY) / (endX * endX + endY * endY + Double.MIN_NORMAL);
        double share = along < 0 ? 0 : along > 1 ? 1 : along;
        double dx = x - share * endX;
        double dy = y - share * endY;
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** One coordinate of a point's new place. */
    @FunctionalInterface
    public interface Coordinate {
        double at(double x, double y);
    }
}
