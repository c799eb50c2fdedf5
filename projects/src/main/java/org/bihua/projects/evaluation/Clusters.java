package org.bihua.projects.evaluation;

import java.util.LinkedHashMap;
import java.util.Map;

/** Sums of hits and totals that are taken to be independent of each other, and the spread of their ratio. */
final class Clusters {
    /** Student's t for a two-sided 95%, at 1 to 10 degrees of freedom. */
    private static final double[] STUDENT = {12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228};

    static final double NORMAL = 1.96;

    // Linked, so that sums of doubles are always made in one order.
    private final Map<Object, Sum> sums = new LinkedHashMap<>();
    private Sum all = new Sum(0, 0);

    void add(Object cluster, double hits, int total) {
        Sum sum = new Sum(hits, total);
        sums.merge(cluster, sum, Sum::plus);
        all = all.plus(sum);
    }

    long hits() {
        return Math.round(all.hits());
    }

    long total() {
        return Math.round(all.total());
    }

    double ratio() {
        return all.hits() / all.total();
    }

    /** How many clusters of equal size these are worth (Kish): one large writer among small ones is about one. */
    double effectiveCount() {
        double squares =
                sums.values().stream().mapToDouble(sum -> square(sum.total())).sum();
        return square(all.total()) / squares;
    }

    /** The variance of the ratio, by linearisation. One cluster tells nothing of it. */
    double variance() {
        if (sums.size() < 2) {
            return Double.POSITIVE_INFINITY;
        }
        double ratio = ratio();
        double squares = sums.values().stream()
                .mapToDouble(sum -> square(sum.hits() - ratio * sum.total()))
                .sum();
        double count = effectiveCount();
        return count / (count - 1) * squares / square(all.total());
    }

    /** How many standard errors reach to the end of a 95% interval. */
    double quantile() {
        int freedom = (int) Math.max(1, Math.round(effectiveCount()) - 1);
        // Beyond the table, the first terms of Fisher's expansion.
        return freedom <= STUDENT.length ? STUDENT[freedom - 1] : NORMAL + 2.372 / freedom + 2.823 / square(freedom);
    }

    static double square(double value) {
        return value * value;
    }

    private record Sum(double hits, double total) {
        Sum plus(Sum other) {
            return new Sum(hits + other.hits, total + other.total);
        }
    }
}
