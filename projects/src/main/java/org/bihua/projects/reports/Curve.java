package org.bihua.projects.reports;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.evaluation.Metric;
import org.bihua.projects.evaluation.Score;

/** One figure across the rounds, laid out in a unit square whose y points down. */
public final class Curve {
    private static final int MOST_TICKS = 5;
    private static final int[] STEPS_IN_PERCENT = {1, 2, 5, 10, 20, 25, 50, 100};

    private final Metric metric;
    private final List<Point> points;
    private final List<Link> links;
    private final List<Stop> stops;
    private final int step;
    private final int bottom;
    private final int top;

    Curve(Metric metric, List<Point> points, List<Link> links) {
        this.metric = metric;
        this.links = List.copyOf(links);
        this.points = List.copyOf(points);
        stops = points.stream().map(Point::stop).distinct().toList();
        double least = percents().min().orElse(0);
        double most = percents().max().orElse(100);
        step = IntStream.of(STEPS_IN_PERCENT)
                .filter(size -> Math.ceil(most / size) - Math.floor(least / size) <= MOST_TICKS)
                .findFirst()
                .orElseThrow();
        top = step * (int) Math.max(1, Math.ceil(most / step));
        bottom = Math.min(top - step, step * (int) Math.floor(least / step));
    }

    public Metric metric() {
        return metric;
    }

    public List<Point> points() {
        return points;
    }

    public List<Split> splits() {
        return points.stream().map(Point::split).distinct().sorted().toList();
    }

    public String hint(Wording words) {
        String hint = words.get("curve.hint");
        return points.stream()
                .map(Point::kind)
                .filter(kind -> kind != Kind.HELD_OUT)
                .min(Comparator.naturalOrder())
                .map(kind -> words.get("sentences", hint, words.name(kind)))
                .orElse(hint);
    }

    public List<Link> links() {
        return links;
    }

    /** Evenly chosen stops, the last among them, for an axis that has room for so many. */
    public List<Stop> stops(int room) {
        int every = (int) Math.ceil(stops.size() / (double) Math.max(1, room));
        return IntStream.range(0, stops.size())
                .filter(i -> (stops.size() - 1 - i) % every == 0)
                .mapToObj(stops::get)
                .toList();
    }

    /** In whole percent. */
    public List<Integer> ticks() {
        return IntStream.iterate(bottom, tick -> tick <= top, tick -> tick + step)
                .boxed()
                .toList();
    }

    public double x(Stop stop) {
        return (stops.indexOf(stop) + 0.5) / stops.size();
    }

    /** What lies off the scale is put on its edge. */
    public double y(double share) {
        return Math.max(0, Math.min(1, (top - 100 * share) / (top - bottom)));
    }

    private DoubleStream percents() {
        return DoubleStream.concat(
                        points.stream()
                                .flatMapToDouble(point -> DoubleStream.of(
                                        point.score().low(), point.score().high())),
                        links.stream().mapToDouble(Link::before))
                .map(share -> 100 * Math.max(0, share));
    }

    /** A model, and how many glyphs it learned from. */
    public record Stop(int model, long glyphs) {
        public String name(Wording words) {
            return model == 0 ? words.get("curve.starter") : String.valueOf(model);
        }

        public String size(Wording words) {
            return model == 0 ? "" : words.get("number", glyphs);
        }
    }

    public record Point(Stop stop, Split split, Score score, Kind kind) {
        /** Its figure in a sentence. */
        public String describe(Wording words) {
            String value = Wording.percent(score.value());
            return kind == Kind.HELD_OUT
                    ? words.get("point", words.model(stop.model()), words.name(split), value, words.interval(score))
                    : words.get("point.apart", words.model(stop.model()), value, words.meaning(kind));
        }
    }

    /**
     * A line from a round's baseline to its model. The samples grow with the project, so it starts at what the baseline
     * scored on this round's, which need not be the baseline's own point.
     */
    public record Link(Stop from, double before, Point to) {}

    /** Whether a point can be compared with its neighbours. */
    public enum Kind {
        HELD_OUT,
        /** The project was too small to judge. */
        LEARNED,
        /** The round kept its totals only, so there is no interval. */
        TOTALS
    }
}
