package org.bihua.engine.strokecode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Box;
import org.jspecify.annotations.Nullable;

/**
 * Divides a glyph in two levels (section 2.2). The parts of real glyphs reach past each other, so a divider needs no
 * blank band: it has a cost, from how far the two sides overlap and how often they meet.
 */
final class FormFinder {
    private static final double TOUCH_COST = 0.025;
    private static final double CROSSING_COST = 0.2;

    /** For a side of one element, such as 乚 in 礼. */
    private static final double LONE_COST = 0.18;

    /** One element on the left is mostly the side of a box, as in 困. */
    private static final double LONE_LEFT_COST = 0.45;

    /** For a side that spans less than half of its neighbour, in proportion. */
    private static final double STUB_COST = 0.8;

    private static final double TOP_BOTTOM_COST = 0.04;
    private static final int MIN_WHOLE = 4;

    /** A half whose elements all fit into one group of symbols gains nothing from a divider. */
    private static final int MIN_HALF = Symbols.GROUP + 1;

    private final Contacts contacts;
    private final Tolerances tolerances;
    private final List<Integer> all;

    FormFinder(Contacts contacts, Tolerances tolerances) {
        this.contacts = contacts;
        this.tolerances = tolerances;
        all = IntStream.range(0, contacts.count()).boxed().toList();
    }

    /** The form that fits best. */
    Division find() {
        Cut whole = all.size() < MIN_WHOLE
                ? null
                : best(all, List.of(Split.LEFT_RIGHT, Split.TOP_BOTTOM), tolerances.overlap());
        if (whole == null) {
            return new Division(GlyphForm.F300, List.of());
        }
        Cut first = ofHalf(whole.before, List.of(whole.split.across()));
        Cut second = ofHalf(whole.after, List.of(Split.LEFT_RIGHT, Split.TOP_BOTTOM));
        List<Double> cuts = new ArrayList<>(List.of(whole.at));
        if (first != null) {
            cuts.add(first.at);
        }
        if (second != null) {
            cuts.add(second.at);
        }
        return new Division(GlyphForm.of(whole.split, splitOf(first), splitOf(second)), cuts);
    }

    /** The best dividers for a given form, however badly it fits. */
    Division fit(GlyphForm form, Box box) {
        List<Double> cuts = new ArrayList<>();
        if (form != GlyphForm.F300) {
            Cut whole = forced(all, form.split(), form.split().centre(box));
            cuts.add(whole.at);
            for (int half = 0; half < 2; half++) {
                Split split = form.splitOf(half);
                if (split != Split.NONE) {
                    double middle = split == whole.split ? (whole.at + split.end(box)) / 2 : split.centre(box);
                    cuts.add(forced(half == 0 ? whole.before : whole.after, split, middle).at);
                }
            }
        }
        return new Division(form, cuts);
    }

    private static Split splitOf(@Nullable Cut cut) {
        return cut == null ? Split.NONE : cut.split;
    }

    private @Nullable Cut ofHalf(List<Integer> members, List<Split> splits) {
        return members.size() < MIN_HALF ? null : best(members, splits, tolerances.overlap());
    }

    private Cut forced(List<Integer> members, Split split, double otherwise) {
        Cut cut = best(members, split, tolerances.overlap());
        cut = cut != null ? cut : best(members, split, Double.MAX_VALUE);
        return cut != null ? cut : new Cut(split, otherwise, 0, List.of(), List.of());
    }

    private @Nullable Cut best(List<Integer> members, List<Split> splits, double limit) {
        Cut best = null;
        for (Split split : splits) {
            Cut cut = best(members, split, limit);
            if (cut != null && (best == null || cut.cost < best.cost)) {
                best = cut;
            }
        }
        return best;
    }

    /** Tries a divider between each two elements, in the order of their centres. */
    private @Nullable Cut best(List<Integer> members, Split split, double limit) {
        List<Integer> sorted = new ArrayList<>(members);
        sorted.sort(Comparator.comparingDouble(member -> split.centre(contacts.bounds(member))));
        int count = sorted.size();
        Box[] tails = new Box[count];
        for (int i = count - 1; i >= 0; i--) {
            Box box = contacts.bounds(sorted.get(i));
            tails[i] = i == count - 1 ? box : box.union(tails[i + 1]);
        }
        Cut best = null;
        double lowest = Double.MAX_VALUE;
        Box head = null;
        for (int i = 1; i < count; i++) {
            Box last = contacts.bounds(sorted.get(i - 1));
            head = head == null ? last : head.union(last);
            double cost = shapeCost(split, head, tails[i]) + loneCost(split, i, count);
            if (cost > limit) {
                continue;
            }
            cost += contactCost(sorted, i);
            double low = split.centre(last);
            double high = split.centre(contacts.bounds(sorted.get(i)));
            double at = Math.max(low, Math.min(Math.nextDown(high), (split.end(head) + split.start(tails[i])) / 2));
            double rank = cost + tolerances.lateness() * (at - split.start(tails[0])) / contacts.size();
            if (cost <= limit && low < high && rank < lowest) {
                lowest = rank;
                best = new Cut(split, at, cost, sorted.subList(0, i), sorted.subList(i, count));
            }
        }
        return best;
    }

    private static double loneCost(Split split, int boundary, int count) {
        if (boundary == 1 && split == Split.LEFT_RIGHT) {
            return LONE_LEFT_COST;
        }
        return boundary == 1 || boundary == count - 1 ? LONE_COST : 0;
    }

    private double shapeCost(Split split, Box before, Box after) {
        double overlap = (split.end(before) - split.start(after)) / contacts.size();
        double one = split.across().extent(before);
        double other = split.across().extent(after);
        double span = Math.min(one, other) / (Math.max(one, other) + Double.MIN_NORMAL);
        return overlap + STUB_COST * Math.max(0, 0.5 - span) + (split == Split.TOP_BOTTOM ? TOP_BOTTOM_COST : 0);
    }

    private double contactCost(List<Integer> sorted, int boundary) {
        double cost = 0;
        for (int i = 0; i < boundary; i++) {
            for (int j = boundary; j < sorted.size(); j++) {
                if (contacts.meet(sorted.get(i), sorted.get(j))) {
                    cost += contacts.cross(sorted.get(i), sorted.get(j)) ? CROSSING_COST : TOUCH_COST;
                }
            }
        }
        return cost;
    }

    private record Cut(Split split, double at, double cost, List<Integer> before, List<Integer> after) {}
}
