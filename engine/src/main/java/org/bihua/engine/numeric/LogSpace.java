package org.bihua.engine.numeric;

import org.bihua.engine.support.Internal;

/** Arithmetic on logarithms of probabilities. */
@Internal
public final class LogSpace {
    public static final double ZERO = Double.NEGATIVE_INFINITY;

    /** A term this much smaller than another adds nothing that matters. */
    private static final double NEGLIGIBLE = 16;

    private LogSpace() {}

    /** The logarithm of the sum of two numbers, from their logarithms. */
    public static double add(double a, double b) {
        double gap = Math.abs(a - b);
        return Math.max(a, b) + (gap < NEGLIGIBLE ? Math.log(1 + Math.exp(-gap)) : 0);
    }

    /** The logarithm of the sum of some numbers, from their logarithms. */
    public static double sum(double[] terms) {
        double largest = ZERO;
        for (double term : terms) {
            largest = Math.max(largest, term);
        }
        double sum = 0;
        for (double term : terms) {
            sum += largest - term < NEGLIGIBLE ? Math.exp(term - largest) : 0;
        }
        return largest + Math.log(sum);
    }

    public static double probability(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }

    public static double logProbability(double logOdds) {
        return -add(0, -logOdds);
    }
}
