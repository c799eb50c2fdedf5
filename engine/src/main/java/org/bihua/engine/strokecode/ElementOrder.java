package org.bihua.engine.strokecode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/** Orders the elements of one part: from its highest point, along the elements that meet (section 2.4). */
final class ElementOrder {
    /** Of two points at much the same height the left one is higher, by this share of the distance between them. */
    private static final double LEFT_BIAS = 0.2;

    /** Elements whose tops differ by less than this share of the glyph's size share the highest point. */
    private static final double SAME_HEIGHT = 0.04;

    private ElementOrder() {}

    static List<Integer> of(List<Integer> members, Contacts contacts) {
        double[] tops = new double[contacts.count()];
        members.forEach(member -> tops[member] = topOf(contacts.element(member)));
        List<Integer> waiting = new ArrayList<>(members);
        waiting.sort(Comparator.comparingDouble(member -> tops[member]));
        List<Integer> ordered = new ArrayList<>();
        double tie = SAME_HEIGHT * contacts.size();
        int previous = -1;
        while (!waiting.isEmpty()) {
            int from = previous;
            int next = -1;
            if (from >= 0) {
                next = first(waiting, i -> contacts.meet(from, i) && Math.abs(tops[i] - tops[from]) < tie, contacts);
                next = next >= 0 ? next : first(waiting, i -> contacts.meet(from, i), contacts);
            }
            if (next < 0) {
                int top = waiting.get(0);
                next = first(waiting, i -> i == top || (contacts.meet(top, i) && tops[i] - tops[top] < tie), contacts);
            }
            waiting.remove(Integer.valueOf(next));
            ordered.add(next);
            previous = next;
        }
        return ordered;
    }

    private static double topOf(Element element) {
        double top = Double.MAX_VALUE;
        for (Point point : element.points()) {
            top = Math.min(top, point.y() + LEFT_BIAS * point.x());
        }
        return top;
    }

    /** The eligible element that precedes the others, or -1. */
    private static int first(List<Integer> waiting, IntPredicate eligible, Contacts contacts) {
        int first = -1;
        for (int candidate : waiting) {
            if (eligible.test(candidate) && (first < 0 || precedes(candidate, first, contacts))) {
                first = candidate;
            }
        }
        return first;
    }

    /** Elements that meet go 横, 竖, 撇, 捺. Others go left to right if they lie side by side, else downwards. */
    private static boolean precedes(int one, int other, Contacts contacts) {
        int byType = contacts.element(one)
                .type()
                .opening()
                .compareTo(contacts.element(other).type().opening());
        if (byType != 0 && contacts.meet(one, other)) {
            return byType < 0;
        }
        Point mine = openingMidpoint(contacts.element(one));
        Point theirs = openingMidpoint(contacts.element(other));
        double dx = theirs.x() - mine.x();
        double dy = theirs.y() - mine.y();
        return Math.abs(dy) <= Math.abs(dx) ? dx > 0 : dy > 0;
    }

    private static Point openingMidpoint(Element element) {
        List<Point> points = element.points();
        boolean straight = element.type().opening() == element.type();
        return points.get(0).halfwayTo(points.get(straight ? points.size() - 1 : Polylines.corner(points)));
    }
}
