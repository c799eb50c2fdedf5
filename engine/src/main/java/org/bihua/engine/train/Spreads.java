package org.bihua.engine.train;

import java.util.Arrays;
import java.util.stream.Stream;
import org.bihua.engine.classify.Quadratic;
import org.bihua.engine.numeric.Spectrum;
import org.bihua.engine.numeric.Vectors;

/** How a class varies: orthogonal vectors, the longest first, whose outer products add up to its covariance. */
final class Spreads {
    static final int MOST = 32;

    /** The starter's spreads count as this many samples. */
    private static final double PRIOR = 20;

    /** The widest spreads of a small sample are partly chance. */
    private static final double TRUST = 0.6;

    private Spreads() {}

    /** A class with the spreads that were expected of it, and those of its first samples. */
    static Quadratic about(float[] mean, float[][] expected, float[][] points, int most) {
        return Quadratic.of(mean, with(expected, 0, points, mean, most));
    }

    /** Earlier spreads, which were learned from so many samples, with more samples about a mean. */
    static float[][] with(float[][] earlier, int learned, float[][] points, float[] mean, int most) {
        double total = PRIOR + learned + points.length;
        float[][] rows = Stream.concat(
                        Arrays.stream(earlier).map(row -> Vectors.scaled(row, Math.sqrt((PRIOR + learned) / total))),
                        Arrays.stream(points).map(point -> offset(point, mean, total)))
                .toArray(float[][]::new);
        Spectrum spectrum = Spectrum.ofScatter(rows, most);
        float[][] spreads = new float[spectrum.values().length][];
        Arrays.setAll(
                spreads, i -> Vectors.scaled(spectrum.vectors()[i], Math.sqrt(Math.max(0, spectrum.values()[i]))));
        return spreads;
    }

    /** Spreads that were learned from so many samples, without one of those. */
    static float[][] without(float[][] spreads, int learned, float[] point, float[] mean) {
        if (spreads.length == 0) {
            return spreads;
        }
        // Write the sample's offset as aS. Then SᵀS less its outer product is RᵀR, for R = (I - shrink aᵀa)S.
        float[] offset = offset(point, mean, PRIOR + learned);
        float[] parts = new float[spreads.length];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = Vectors.dot(offset, spreads[i]) / (Vectors.dot(spreads[i], spreads[i]) + 1e-6f);
        }
        // Rounding may leave a spread shorter than the sample alone would make it. It can only shrink to nothing.
        double square = Vectors.dot(parts, parts);
        double shrink = square < 1 ? 1 / (1 + Math.sqrt(1 - square)) : 1 / square;
        float[] along = Vectors.times(parts, spreads);
        double rescale = Math.sqrt((PRIOR + learned) / (PRIOR + learned - 1));
        float[][] rows = new float[spreads.length][];
        Arrays.setAll(rows, i -> Vectors.scaled(Vectors.plus(spreads[i], -shrink * parts[i], along), rescale));
        return with(rows, 0, new float[0][], mean, MOST);
    }

    private static float[] offset(float[] point, float[] mean, double total) {
        return Vectors.scaled(Vectors.minus(point, mean), Math.sqrt(TRUST / total));
    }
}
