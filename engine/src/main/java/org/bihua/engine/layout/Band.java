package org.bihua.engine.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.TextLine;

/** One line of a page while it is being found: a centre line that bends with the writing, and the marks nearest it. */
final class Band {
    /** In character sizes: the distance between the knots of the centre line. */
    private static final double KNOT_SPACING = 4;
    /** How much each knot keeps to the straight line, as a share of the mean weight of a knot's ink. */
    private static final double STIFFNESS = 0.15;

    private final Frame frame;
    private final double straight;
    private final double spacing;
    private final Map<Long, Double> bends = new HashMap<>();
    private final List<Mark> marks = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();

    Band(Frame frame, double across, double size) {
        this.frame = frame;
        straight = across;
        spacing = KNOT_SPACING * size;
    }

    /** Where the line lay across the page before it was bent. */
    double place() {
        return straight;
    }

    /** How far a place is from the centre line, positive towards the next line. */
    double offset(double x, double y) {
        double place = frame.along(x, y) / spacing;
        long knot = (long) Math.floor(place);
        double bend =
                bends.getOrDefault(knot, 0.0) * (knot + 1 - place) + bends.getOrDefault(knot + 1, 0.0) * (place - knot);
        return frame.across(x, y) - straight - bend;
    }

    void add(Mark mark) {
        marks.add(mark);
        regions.add(mark.region());
    }

    /** Adds this line's share of a mark that also reaches into another. */
    void add(Region part) {
        regions.add(part);
    }

    List<Mark> marks() {
        return marks;
    }

    int pointCount() {
        return marks.stream().mapToInt(mark -> mark.points().size()).sum();
    }

    /** Bends the centre line towards those of its marks that are within reach, and lets go of them all. */
    void refit(double reach) {
        Map<Long, double[]> sums = new HashMap<>();
        marks.stream()
                .filter(mark -> Math.abs(offset(mark.box().centreX(), mark.box().centreY())) <= reach)
                .flatMap(mark -> mark.points().stream())
                .forEach(point -> {
                    double place = frame.along(point) / spacing;
                    for (long knot = (long) Math.floor(place) - 1; knot <= place + 2; knot++) {
                        double weight = 1 - Math.abs(knot - place) / 2;
                        double[] sum = sums.computeIfAbsent(knot, unseen -> new double[2]);
                        sum[0] += weight * (frame.across(point) - straight);
                        sum[1] += weight;
                    }
                });
        double stiffness = STIFFNESS
                * sums.values().stream().mapToDouble(sum -> sum[1]).average().orElse(0);
        sums.forEach((knot, sum) -> bends.put(knot, sum[0] / (sum[1] + stiffness)));
        marks.clear();
        regions.clear();
    }

    TextLine line() {
        return new TextLine(Region.unionOf(regions), frame.layout());
    }
}
