package org.bihua.engine.strokecode;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows a skeleton's branches through their junctions, to undo what thinning does where strokes meet. */
final class LineTracer {
    /** In stroke widths: a branch to a tip that is shorter is a spur. */
    private static final double SPUR = 0.8;

    /** In stroke widths: junctions that are closer are one crossing. */
    private static final double BRIDGE = 1.1;

    /** In stroke widths: thinning bends a line this far from a junction. */
    private static final double BENT = 0.55;

    /** In stroke widths: a branch's direction is measured up to here. */
    private static final double SIGHT = 1.7;

    /** A line goes on through a junction if it turns by fewer degrees than this. */
    private static final double MAX_TURN = 40;

    /** The factor by which the other tracings move those limits. */
    private static final double DOUBT = 1.7;

    private static final Point ORIGIN = new Point(0, 0);

    /** Only noise has more branches at one junction. */
    private static final int MAX_BRANCHES = 8;

    private final double strokeWidth;
    private final Map<Integer, List<End>> junctions = new LinkedHashMap<>();

    /** Several tracings of a skeleton: the usual one, and then others that settle doubtful junctions otherwise. */
    static List<List<CentreLine>> tracings(Skeleton skeleton, double size) {
        List<Branches.Branch> branches = Branches.of(skeleton);
        return Stream.of(
                        new Limits(SPUR, BRIDGE, SIGHT, MAX_TURN),
                        new Limits(SPUR * DOUBT, BRIDGE / DOUBT, SIGHT, MAX_TURN / DOUBT),
                        new Limits(SPUR / DOUBT, BRIDGE * DOUBT, SIGHT, MAX_TURN / DOUBT),
                        new Limits(SPUR, BRIDGE / DOUBT, SIGHT, MAX_TURN * DOUBT),
                        new Limits(SPUR * DOUBT, BRIDGE, SIGHT * DOUBT, MAX_TURN),
                        new Limits(SPUR / DOUBT, BRIDGE, SIGHT / DOUBT, MAX_TURN))
                .map(limits -> new LineTracer(branches, skeleton.strokeWidth(), limits).lines(size))
                .toList();
    }

    private LineTracer(List<Branches.Branch> branches, double strokeWidth, Limits limits) {
        this.strokeWidth = strokeWidth;
        int[] degrees = new int[2 * branches.size() + 1];
        for (Branches.Branch branch : branches) {
            degrees[branch.from()]++;
            degrees[branch.to()]++;
        }
        int[] merged = IntStream.range(0, degrees.length).toArray();
        List<Branches.Branch> kept = new ArrayList<>();
        for (Branches.Branch branch : branches) {
            int tips = (degrees[branch.from()] == 1 ? 1 : 0) + (degrees[branch.to()] == 1 ? 1 : 0);
            double length = Polylines.length(branch.points()) / strokeWidth;
            if (tips == 0 && length < limits.bridge) {
                merged[root(merged, branch.from())] = root(merged, branch.to());
            } else if (tips != 1 || length >= limits.spur) {
                kept.add(branch);
            }
        }
        for (Branches.Branch branch : kept) {
            End from = new End(branch.points(), endsAt(root(merged, branch.from())));
            End to = new End(Polylines.reversed(branch.points()), endsAt(root(merged, branch.to())));
            from.opposite = to;
            to.opposite = from;
        }
        junctions.values().forEach(ends -> pairUp(ends, limits));
    }

    private static int root(int[] merged, int node) {
        int root = node;
        while (merged[root] != root) {
            merged[root] = merged[merged[root]];
            root = merged[root];
        }
        return root;
    }

    private List<End> endsAt(int node) {
        return junctions.computeIfAbsent(node, key -> new ArrayList<>());
    }

    /** Links the branches of a junction that go on most nearly straight. Two alone are a corner, and always link. */
    private void pairUp(List<End> ends, Limits limits) {
        List<End> open = new ArrayList<>(ends.subList(0, Math.min(ends.size(), MAX_BRANCHES)));
        while (open.size() >= 2) {
            End one = null;
            End other = null;
            double least = ends.size() == 2 ? Double.MAX_VALUE : limits.turn;
            for (int i = 0; i < open.size(); i++) {
                for (End partner : open.subList(0, i)) {
                    double turn = ORIGIN.turn(heading(open.get(i), limits.sight), heading(partner, limits.sight));
                    if (turn < least) {
                        least = turn;
                        one = open.get(i);
                        other = partner;
                    }
                }
            }
            if (one == null || other == null) {
                return;
            }
            one.sequel = other;
            other.sequel = one;
            open.remove(one);
            open.remove(other);
        }
    }

    private Point heading(End end, double sight) {
        int far = end.indexAt(sight * strokeWidth);
        Point from = end.points.get(Math.min(end.indexAt(BENT * strokeWidth), far / 3));
        return new Point(end.points.get(far).x() - from.x(), end.points.get(far).y() - from.y());
    }

    private List<CentreLine> lines(double size) {
        List<CentreLine> lines = new ArrayList<>();
        for (boolean rings : new boolean[] {false, true}) {
            for (List<End> ends : junctions.values()) {
                for (End end : ends) {
                    if (!end.traced && (rings || end.sequel == null)) {
                        lines.add(trace(end, size));
                    }
                }
            }
        }
        return lines;
    }

    private CentreLine trace(End start, double size) {
        List<Point> path = new ArrayList<>(List.of(start.points.get(0)));
        End finish = start;
        for (End end = start; end != null && !end.traced; end = finish.sequel) {
            finish = end.opposite;
            end.traced = true;
            finish.traced = true;
            int from = end.unbent(strokeWidth);
            int to = end.points.size() - finish.unbent(strokeWidth);
            path.addAll(end.points.subList(from, Math.max(from, to)));
        }
        path.add(finish.points.get(0));
        return CentreLine.of(path, start.junction.size() == 1, finish.junction.size() == 1, size);
    }

    private record Limits(double spur, double bridge, double sight, double turn) {}

    /** A branch, as seen from one of its two junctions. */
    private static final class End {
        final List<Point> points;
        final List<End> junction;
        End opposite = this;

        @Nullable
        End sequel;

        boolean traced;

        End(List<Point> points, List<End> junction) {
            this.points = points;
            this.junction = junction;
            junction.add(this);
        }

        /** The first point at least this far from the junction, or else the last. */
        int indexAt(double distance) {
            int index = 0;
            while (index + 1 < points.size() && points.get(0).distanceTo(points.get(index)) < distance) {
                index++;
            }
            return index;
        }

        /** The first point that the junction has not pulled aside. */
        int unbent(double strokeWidth) {
            return junction.size() > 2 ? indexAt(BENT * strokeWidth) : 0;
        }
    }
}
