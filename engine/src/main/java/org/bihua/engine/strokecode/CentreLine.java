package org.bihua.engine.strokecode;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.ink.Stroke;

/**
 * The path of a pen stroke, or a path through a thinned image, which may turn corners.
 *
 * @param freeStart whether it starts in the open, and not on another line
 */
record CentreLine(List<Point> points, boolean freeStart, boolean freeEnd) {
    /** Wobbles below this share of the glyph's size are dropped. */
    private static final double SMOOTHING = 0.02;

    static CentreLine of(List<Point> path, boolean freeStart, boolean freeEnd, double size) {
        double[] xy = new double[2 * path.size()];
        for (int i = 0; i < path.size(); i++) {
            xy[2 * i] = path.get(i).x();
            xy[2 * i + 1] = path.get(i).y();
        }
        return new CentreLine(pointsOf(Curves.simplified(Curves.through(xy), SMOOTHING * size)), freeStart, freeEnd);
    }

    static List<Point> pointsOf(Stroke stroke) {
        return IntStream.range(0, stroke.size())
                .mapToObj(i -> new Point(stroke.x(i), stroke.y(i)))
                .toList();
    }

    CentreLine mapped(UnaryOperator<Point> mapping) {
        List<Point> mapped = new ArrayList<>(points);
        mapped.replaceAll(mapping);
        return new CentreLine(mapped, freeStart, freeEnd);
    }
}
