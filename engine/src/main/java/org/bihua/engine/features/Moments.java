package org.bihua.engine.features;

import org.bihua.engine.numeric.Vectors;

/** The centroid of weighted places on one axis, and how far they spread on each side of it. */
record Moments(float centre, float before, float after) {
    /** Keeps the wobble of a straight stroke from being magnified. A glyph's longer side is 1. */
    private static final float LEAST_SPREAD = 0.06f;

    private static final float TRACE = 1e-6f;

    static Moments of(float[] places, float[] weights) {
        float total = TRACE + Vectors.sum(weights);
        float centre = Vectors.dot(places, weights) / total;
        float[] squares = new float[places.length];
        float[] signed = new float[places.length];
        // Sums over both sides and signed sums, which part into the sides' own without a branch in the loop.
        for (int i = 0; i < places.length; i++) {
            float offset = places[i] - centre;
            squares[i] = offset * offset;
            signed[i] = weights[i] * offset / (Math.abs(offset) + TRACE);
        }
        float square = Vectors.dot(squares, weights);
        float signedSquare = Vectors.dot(squares, signed);
        float signedTotal = Vectors.sum(signed);
        return new Moments(
                centre,
                spread(square - signedSquare, total - signedTotal),
                spread(square + signedSquare, total + signedTotal));
    }

    private static float spread(float square, float mass) {
        return (float) Math.sqrt(Math.abs(square) / (Math.abs(mass) + TRACE) + LEAST_SPREAD * LEAST_SPREAD);
    }

    float span() {
        return before + after;
    }

    /** A place in standard deviations from the centroid, changing smoothly from one side's to the other's. */
    float standardised(float place) {
        float offset = place - centre;
        float side = offset / (Math.abs(offset) + span() / 4);
        return 2 * offset / (span() + side * (after - before));
    }
}
