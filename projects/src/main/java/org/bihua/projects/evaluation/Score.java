package org.bihua.projects.evaluation;

/** A ratio with its 95% confidence interval, from {@code low} to {@code high}. */
public record Score(long hits, long total, double low, double high, Basis basis) {
    public double value() {
        return (double) hits / total;
    }

    /** What the interval takes to be independent, and so what it speaks of. */
    public enum Basis {
        /** It holds for other writers like these. */
        WRITERS,
        /** Writers are too few or not known: it holds only for more writing by the same people. */
        SAMPLES
    }
}
