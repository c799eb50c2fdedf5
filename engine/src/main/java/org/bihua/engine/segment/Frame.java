package org.bihua.engine.segment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.bihua.engine.sample.Box;

/** The size of a line's hanzi, and where its middle runs. Geometry is measured against these. */
final class Frame {
    private static final int ITERATIONS = 3;

    /** The middle follows the writing, smoothed over about this many glyphs. */
    private static final double SMOOTHING = 2;

    private final double size;
    private final List<Box> stretches;

    private Frame(double size, List<Box> stretches) {
        this.size = Math.max(size, Float.MIN_NORMAL);
        this.stretches = stretches;
    }

    /** Overlaid glyphs all lie in one box, which is a little larger than each of them. */
    static Frame ofOverlaid(Box bounds) {
        return new Frame((bounds.width() + bounds.height()) / 2, List.of(bounds));
    }

    /** From the boxes of the strokes or blobs. Stretches about one glyph long are about one glyph high. */
    static Frame ofRow(List<Box> marks) {
        List<Box> sorted =
                marks.stream().sorted(Comparator.comparingDouble(Box::centreX)).toList();
        // A line of flat glyphs such as 一二 is still as large as they are wide.
        double least = 0.7 * quantile(marks.stream().mapToDouble(Box::width), 0.5);
        double size = quantile(marks.stream().mapToDouble(Box::height), 1);
        List<Box> stretches = sorted;
        for (int i = 0; i < ITERATIONS; i++) {
            stretches = stretches(sorted, Math.max(size, least));
            size = quantile(stretches.stream().mapToDouble(Box::height), 0.6);
        }
        return new Frame(size > 0 ? Math.max(size, Math.min(least, 4 * size)) : least, stretches);
    }

    private static List<Box> stretches(List<Box> sorted, double length) {
        List<Box> stretches = new ArrayList<>();
        double end = Double.NEGATIVE_INFINITY;
        for (Box mark : sorted) {
            if (mark.centreX() > end) {
                stretches.add(mark);
                end = mark.centreX() + length;
            } else {
                stretches.add(stretches.remove(stretches.size() - 1).union(mark));
            }
        }
        return stretches;
    }

    private static double quantile(DoubleStream values, double share) {
        double[] sorted = values.sorted().toArray();
        return sorted[Math.min(sorted.length - 1, (int) (share * sorted.length))];
    }

    double size() {
        return size;
    }

    double centreX() {
        return stretches.get(0).centreX();
    }

    /** Tall stretches count for more, so that punctuation does not pull the middle aside. */
    double middleAt(double x) {
        double sum = 0;
        double total = 0;
        for (Box stretch : stretches) {
            double away = (stretch.centreX() - x) / (SMOOTHING * size);
            double tallness = Math.min(1, 0.01 + stretch.height() / size);
            double weight = tallness * tallness * tallness / (1 + away * away * away * away);
            sum += weight * stretch.centreY();
            total += weight;
        }
        return sum / total;
    }
}
