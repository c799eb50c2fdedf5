package org.bihua.engine.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.PixelRun;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;

/**
 * Ink and images reduced to the same thing: marks with points along their strokes.
 *
 * @param spacing the length of stroke that each point stands for
 */
record Sketch(Handwriting handwriting, Box box, List<Mark> marks, double spacing) {
    private static final int MAX_POINTS = 30_000;
    private static final int POINTS_A_STROKE = 24;
    /** Most marks are parts of characters; the larger ones, from this quantile on, are about as large as the whole. */
    private static final double WHOLE_CHARACTERS = 0.7;

    static Sketch of(Handwriting handwriting) {
        return handwriting instanceof Ink ink ? of(ink) : of((Scan) handwriting);
    }

    private static Sketch of(Ink ink) {
        List<Stroke> strokes = ink.strokes();
        double spacing = strokes.stream().mapToDouble(Stroke::length).sum()
                / Math.min(MAX_POINTS, POINTS_A_STROKE * strokes.size());
        List<Mark> marks = IntStream.range(0, strokes.size())
                .mapToObj(i -> new Mark(ink.regionOf(i), ink.boundsOf(ink.regionOf(i)), along(strokes.get(i), spacing)))
                .toList();
        return new Sketch(ink, ink.extent(), marks, spacing);
    }

    private static List<Mark.Point> along(Stroke stroke, double spacing) {
        List<Mark.Point> points = new ArrayList<>(List.of(new Mark.Point(stroke.x(0), stroke.y(0))));
        double next = spacing;
        for (int i = 1; i < stroke.size() && spacing > 0; i++) {
            double dx = (double) stroke.x(i) - stroke.x(i - 1);
            double dy = (double) stroke.y(i) - stroke.y(i - 1);
            double length = Math.sqrt(dx * dx + dy * dy);
            for (; next <= length; next += spacing) {
                points.add(new Mark.Point(stroke.x(i - 1) + dx * next / length, stroke.y(i - 1) + dy * next / length));
            }
            next -= length;
        }
        return points;
    }

    /** The right and lower edges of a blob are together about as long as its strokes, however thick the pen. */
    private static Sketch of(Scan scan) {
        Region writing = scan.writing();
        int width = scan.image().width();
        int step = 1 + 2 * writing.runCount() / MAX_POINTS;
        BitSet ink = new BitSet();
        writing.forEach(ink::set);
        List<Mark> marks = new ArrayList<>();
        for (Region blob : scan.marksOf(writing)) {
            List<Mark.Point> points = new ArrayList<>();
            int edges = 0;
            for (PixelRun run : scan.runsOf(blob)) {
                for (int x = run.left(); x < run.right(); x++) {
                    if ((x + 1 == run.right() || !ink.get((run.y() + 1) * width + x)) && edges++ % step == 0) {
                        points.add(new Mark.Point(x + 0.5, run.y() + 0.5));
                    }
                }
            }
            marks.add(new Mark(blob, scan.boundsOf(blob), points));
        }
        return new Sketch(scan, scan.boundsOf(writing), marks, step);
    }

    /** The sketch of some of the marks. */
    Sketch with(List<Mark> kept) {
        return new Sketch(
                handwriting, kept.stream().map(Mark::box).reduce(Box::union).orElse(Box.EMPTY), kept, spacing);
    }

    Region writing() {
        return Region.unionOf(marks.stream().map(Mark::region).toList());
    }

    /** The length of all strokes. */
    double length() {
        return spacing * marks.stream().mapToInt(mark -> mark.points().size()).sum();
    }

    /** About how large a character is. Touching characters make a mark longer in one direction only. */
    double characterSize() {
        double size = Math.max(Math.min(usual(Box::width), usual(Box::height)), usual(Box::longerSide) / 3);
        return Math.max(size, box.longerSide() / 1000);
    }

    /** Larger marks weigh more, but not so much that a frame or a drawing decides. */
    private double usual(ToDoubleFunction<Box> side) {
        ToDoubleFunction<Mark> weight = mark -> Math.sqrt(mark.points().size());
        double left = WHOLE_CHARACTERS * marks.stream().mapToDouble(weight).sum();
        for (Mark mark : marks.stream()
                .sorted(Comparator.comparingDouble(each -> side.applyAsDouble(each.box())))
                .toList()) {
            left -= weight.applyAsDouble(mark);
            if (left <= 0) {
                return side.applyAsDouble(mark.box());
            }
        }
        return 0;
    }
}
