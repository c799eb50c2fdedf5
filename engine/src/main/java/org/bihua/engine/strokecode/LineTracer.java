package org.bihua.engine.strokecode;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows a skeleton's branches through their junctions, to undo what thinning does where strokes meet. */
final class LineTracer {
    /** In stroke widths: a branch to a tip that is shorter is a spur. */
    private static final double SPUR = 0.9;

    /** In stroke widths: junctions that are closer are one crossing. */
    private static final double BRIDGE = 1.1;

    /** In stroke widths: thinning bends a line this far from a junction. */
    private static final double BENT = 0.7;

    /** In stroke widths: a branch's direction is measured up to here. */
    private static final double SIGHT = 3;

    /** A line goes on through a junction if it turns by fewer degrees than this. */
    private static final double MAX_TURN = 40;

    private static final Point ORIGIN = new Point(0, 0);

    /** Only noise has more branches at one junction. */
    private static final int MAX_BRANCHES = 8;

    private final double strokeWidth;
    private final Map<Integer, List<End>> junctions = new LinkedHashMap<>();

    LineTracer(Skeleton skeleton) {
        strokeWidth = skeleton.strokeWidth();
        List<Branches.Branch> branches = Branches.of(skeleton);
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
            if (tips == 0 && length < BRIDGE) {
                merged[root(merged, branch.from())] = root(merged, branch.to());
            } else if (tips != 1 || length >= SPUR) {
                kept.add(branch);
            }
        }
        for (Branches.Branch branch : kept) {
            End from = new End(branch.points(), endsAt(root(merged, branch.from())));
            End to = new End(Polylines.reversed(branch.points()), endsAt(root(merged, branch.to())));
            from.opposite = to;
            to.opposite = from;
        }
        junctions.values().forEach(this::pairUp);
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
    private void pairUp(List<End> ends) {
        List<End> open = new ArrayList<>(ends.subList(0, Math.min(ends.size(), MAX_BRANCHES)));
        while (open.size() >= 2) {
            End one = null;
            End other = null;
            double least = ends.size() == 2 ? Double.MAX_VALUE : MAX_TURN;
            for (int i = 0; i < open.size(); i++) {
                for (End partner : open.subList(0, i)) {
                    double turn = ORIGIN.turn(heading(open.get(i)), heading(partner));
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

    private Point heading(End end) {
        int far = end.indexAt(SIGHT * strokeWidth);
        Point from = end.points.get(Math.min(end.indexAt(BENT * strokeWidth), far / 3));
        return new Point(end.points.get(far).x() - from.x(), end.points.get(far).y() - from.y());
    }

    List<CentreLine> lines(double size) {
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
