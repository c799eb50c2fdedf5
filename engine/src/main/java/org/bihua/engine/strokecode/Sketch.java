package org.bihua.engine.strokecode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.engine.support.Internal;

/** The centre lines of one glyph, which can be read in the usual way or in others. */
@Internal
public final class Sketch {
    /** No character has this many lines. Beyond it, as in a photo or a page, only the longest are kept. */
    private static final int MAX_LINES = 80;

    private static final int MAX_STRAIGHTS = 120;

    /** Lines within these slopes of level, and of upright, show how the writer leans. */
    private static final double MAX_RISE = 0.45;

    private static final double MAX_SLANT = 0.25;

    private static final double RISE_SPREAD = 0.1;
    private static final double SLANT_SPREAD = 0.07;
    private static final double STRETCH_SPREAD = 0.12;
    private static final double SHIFT_SPREAD = 0.008;

    private final Box box;
    private final List<List<CentreLine>> tracings;
    private final List<CentreLine> lines;
    private final double rise;
    private final double slant;

    private Sketch(Box box, List<List<CentreLine>> tracings) {
        this.box = box;
        this.tracings = tracings.stream()
                .map(all -> longest(all, MAX_LINES, line -> Polylines.length(line.points())))
                .toList();
        lines = this.tracings.get(0);
        rise = lean(Point::x, Point::y, MAX_RISE);
        slant = lean(Point::y, Point::x, MAX_SLANT);
    }

    public static Sketch of(Handwriting handwriting, Region glyph) {
        Box box = handwriting.boundsOf(glyph);
        double size = Tolerances.sizeOf(box);
        if (handwriting instanceof Ink ink) {
            return new Sketch(
                    box,
                    List.of(ink.strokesOf(glyph).stream()
                            .map(stroke -> CentreLine.of(CentreLine.pointsOf(stroke), true, true, size))
                            .toList()));
        }
        return new Sketch(
                box,
                glyph.isEmpty()
                        ? List.of(List.of())
                        : LineTracer.tracings(Skeleton.of((Scan) handwriting, glyph), size));
    }

    /** The usual reading and then some others, which are the same at every call. */
    public List<Analysis> readings(int count) {
        RandomGenerator random = new SplittableRandom(lines.size());
        return Stream.concat(Stream.of(analysis()), Stream.generate(() -> variant(random)))
                .limit(count)
                .toList();
    }

    /** The usual reading, in the sample's coordinates. The elements are found with the writer's lean taken out. */
    public Analysis analysis() {
        List<CentreLine> upright = lines.stream()
                .map(line -> line.mapped(point -> sheared(point, rise, slant)))
                .toList();
        double scale = 1 - rise * slant;
        List<Element> elements = new ArrayList<>();
        for (Element element : elementsOf(upright, Tolerances.USUAL)) {
            List<Point> points = element.points().stream()
                    .map(point -> sheared(point, -rise, -slant))
                    .map(point -> new Point(point.x() / scale, point.y() / scale))
                    .toList();
            elements.add(new Element(element.type(), points, 0));
        }
        return arranged(elements, Tolerances.USUAL);
    }

    /**
     * Another reading: the glyph leans a little, so that a stroke with two memberships may take its second, and the
     * thresholds shift. Only its code and proportions are of use, for its coordinates are not the sample's.
     */
    public Analysis variant(RandomGenerator random) {
        double newRise = rise + random.nextGaussian(0, RISE_SPREAD);
        double newSlant = slant + random.nextGaussian(0, SLANT_SPREAD);
        double stretch = Math.exp(random.nextGaussian(0, STRETCH_SPREAD));
        double shift = SHIFT_SPREAD * Tolerances.sizeOf(box);
        List<CentreLine> moved = new ArrayList<>();
        for (CentreLine line : tracings.get(random.nextInt(tracings.size()))) {
            double dx = random.nextGaussian(0, shift);
            double dy = random.nextGaussian(0, shift);
            moved.add(line.mapped(point -> {
                Point upright = sheared(point, newRise, newSlant);
                return new Point(upright.x() + dx, stretch * upright.y() + dy);
            }));
        }
        Tolerances tolerances = Tolerances.any(random);
        return arranged(elementsOf(moved, tolerances), tolerances);
    }

    private List<Element> elementsOf(List<CentreLine> placed, Tolerances tolerances) {
        double size = Tolerances.sizeOf(box);
        return Turns.join(
                longest(Straights.of(placed, size, tolerances), MAX_STRAIGHTS, Straight::length), size, tolerances);
    }

    private Analysis arranged(List<Element> elements, Tolerances tolerances) {
        Contacts contacts = new Contacts(elements, Tolerances.sizeOf(box), tolerances);
        return Analysis.arranged(box, new FormFinder(contacts, tolerances).find(), contacts);
    }

    private static Point sheared(Point point, double rise, double slant) {
        return new Point(point.x() - slant * point.y(), point.y() - rise * point.x());
    }

    /** The mean slope of the legs that run along an axis. Long legs count most, and a glyph with few leans little. */
    private double lean(ToDoubleFunction<Point> along, ToDoubleFunction<Point> across, double steepest) {
        double drift = 0;
        double weight = Math.pow(Tolerances.sizeOf(box) / 4, 2);
        for (CentreLine line : lines) {
            List<Point> points = line.points();
            for (int i = 1; i < points.size(); i++) {
                double run = along.applyAsDouble(points.get(i)) - along.applyAsDouble(points.get(i - 1));
                double off = across.applyAsDouble(points.get(i)) - across.applyAsDouble(points.get(i - 1));
                if (Math.abs(off) < steepest * Math.abs(run)) {
                    drift += run * off;
                    weight += run * run;
                }
            }
        }
        return drift / weight;
    }

    private static <T> List<T> longest(List<T> items, int limit, ToDoubleFunction<T> length) {
        return items.size() <= limit
                ? items
                : items.stream()
                        .sorted(Comparator.comparingDouble(length).reversed())
                        .limit(limit)
                        .toList();
    }
}
