package org.bihua.engine.layout;

import java.util.Comparator;
import java.util.List;
import org.bihua.engine.network.Network;
import org.bihua.engine.network.WritingMap;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Scan;

/** Leaves out the stamps, drawings and frames of a scanned page, and whatever else a network sees no writing in. */
final class Clutter {
    /** In character sizes: a mark this large both ways is a sign of clutter. A page without one is left as it is. */
    private static final double OUTSIZED = 3;

    /** A network that finds less of the other ink has failed on this page, and is not believed. */
    private static final double LEAST_FOUND = 0.6;

    /** With fewer marks a sample may be one character, whose largest stroke is no clutter. */
    private static final int FEWEST_MARKS = 16;

    /** The size of a character is told from this share of the marks, lest a few drawings outweigh a short text. */
    private static final double SMALLER_SHARE = 0.85;

    private Clutter() {}

    static Sketch removedFrom(Sketch sketch, Network network) {
        if (!(sketch.handwriting() instanceof Scan scan) || sketch.marks().size() < FEWEST_MARKS) {
            return sketch;
        }
        Sketch smaller = sketch.with(sketch.marks().stream()
                .sorted(Comparator.comparingDouble(mark -> mark.box().longerSide()))
                .limit((long) (SMALLER_SHARE * sketch.marks().size()))
                .toList());
        double size = smaller.characterSize();
        List<Mark> usual = sketch.marks().stream()
                .filter(mark -> !isOutsized(mark.box(), size))
                .toList();
        if (usual.size() == sketch.marks().size() || !Kinds.mayBePage(smaller) || !network.isAvailable()) {
            return sketch;
        }
        return WritingMap.of(network, scan, size)
                .filter(map -> pointsOf(writingAmong(usual, map)) >= LEAST_FOUND * pointsOf(usual))
                .map(map -> sketch.with(writingAmong(sketch.marks(), map)))
                .orElse(sketch);
    }

    private static boolean isOutsized(Box box, double size) {
        return Math.min(box.width(), box.height()) > OUTSIZED * size;
    }

    /** Those that lie for the most part within lines. */
    private static List<Mark> writingAmong(List<Mark> marks, WritingMap map) {
        return marks.stream()
                .filter(mark -> 2 * pointsWithin(map, mark) > mark.points().size())
                .toList();
    }

    private static long pointsWithin(WritingMap map, Mark mark) {
        return mark.points().stream()
                .filter(point -> map.covers(point.x(), point.y()))
                .count();
    }

    private static int pointsOf(List<Mark> marks) {
        return marks.stream().mapToInt(mark -> mark.points().size()).sum();
    }
}
