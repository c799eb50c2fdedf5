package org.bihua.engine.strokecode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Breaks centre lines at their corners into straight strokes. */
final class Straights {
    /** A hook is at most this share of the stroke that it hangs on. */
    private static final double HOOK_SHARE = 0.7;

    /** A mark that stands alone is a dot, and may be this much shorter than another stroke. */
    private static final double DOT_SHARE = 0.4;

    /** The longest bevel of a corner, and the longest entry of a brush into a stroke, in specks. */
    private static final double BEVEL = 0.9;

    private static final double ENTRY = 1.9;

    private Straights() {}

    static List<Straight> of(List<CentreLine> lines, double size, Tolerances tolerances) {
        List<Straight> all = new ArrayList<>();
        for (CentreLine line : lines) {
            List<Straight> straights =
                    split(sharpened(line, tolerances.speck() * size), tolerances.speck() * size, tolerances.corner());
            if (line.freeEnd()) {
                tidyTip(straights, Polylines.last(line.points()), size, tolerances);
            }
            if (line.freeStart()) {
                Collections.reverse(straights);
                tidyTip(straights, line.points().get(0), size, tolerances);
            }
            boolean alone = straights.size() == 1 && line.freeStart() && line.freeEnd();
            double shortest = tolerances.speck() * size * (alone ? DOT_SHARE : 1);
            straights.removeIf(straight -> straight.length() < shortest);
            all.addAll(straights);
        }
        return all;
    }

    /** Turns a rounded or bevelled corner, which is a short leg between two bends, into one point. */
    private static List<Point> sharpened(CentreLine line, double speck) {
        List<Point> points = new ArrayList<>(line.points());
        for (int i = 1; i + 2 < points.size(); i++) {
            if (points.get(i).distanceTo(points.get(i + 1)) < BEVEL * speck) {
                points.set(i, points.get(i).halfwayTo(points.remove(i + 1)));
            }
        }
        return points;
    }

    /** Drops the mildest bend until only corners are left. A bend beside a very short leg counts for less. */
    private static List<Straight> split(List<Point> points, double shortLeg, double cornerTurn) {
        List<Integer> corners = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            corners.add(i);
        }
        while (true) {
            int mildest = -1;
            double least = cornerTurn;
            for (int i = 1; i + 1 < corners.size(); i++) {
                Point before = points.get(corners.get(i - 1));
                Point here = points.get(corners.get(i));
                Point after = points.get(corners.get(i + 1));
                double leg = Math.min(here.distanceTo(before), here.distanceTo(after));
                double turn = here.turn(before, after) * Math.min(1, leg / shortLeg);
                if (turn < least) {
                    least = turn;
                    mildest = i;
                }
            }
            if (mildest < 0) {
                break;
            }
            corners.remove(mildest);
        }
        List<Straight> straights = new ArrayList<>();
        for (int i = 1; i < corners.size(); i++) {
            straights.add(Straight.of(points.subList(corners.get(i - 1), corners.get(i) + 1)));
        }
        return straights;
    }

    /** A short last stroke may be no stroke: a hook, flicked back from the end of its stem, or the brush's entry. */
    private static void tidyTip(List<Straight> straights, Point tip, double size, Tolerances tolerances) {
        int last = straights.size() - 1;
        if (last < 1) {
            return;
        }
        Straight flick = straights.get(last);
        Straight stem = straights.get(last - 1);
        if (!flick.start().equals(tip) || flick.length() > HOOK_SHARE * stem.length()) {
            return;
        }
        if (flick.end().equals(stem.end()) && flick.length() < tolerances.hook() * size) {
            straights.remove(last);
            straights.set(last - 1, new Straight(stem.type(), stem.points(), tip));
        } else if (flick.length() < ENTRY * tolerances.speck() * size) {
            straights.remove(last);
        }
    }
}
