package org.bihua.engine.decode;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.bihua.engine.numeric.LogSpace;
import org.bihua.engine.numeric.Matrices;
import org.bihua.engine.numeric.Vectors;

/** Finds the weights under which true readings are as likely as they can be beside their rivals. */
final class Contests {
    private static final int NEWTON_STEPS = 12;

    private final List<float[][]> contests;
    private final float[] start;
    private final double anchor;

    private Contests(List<float[][]> contests, float[] start, double anchor) {
        this.contests = contests;
        this.start = start;
        this.anchor = anchor;
    }

    /**
     * Fits the weights.
     *
     * @param contests for each, every rival's evidence less the truth's, with the truth among the rivals
     * @param anchor how firmly each weight is held where it started, in log likelihood for a change of 1
     */
    static float[] fit(List<float[][]> contests, float[] start, double anchor) {
        Contests problem = new Contests(contests, start, anchor);
        float[] weights = start;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            weights = problem.improved(weights);
        }
        return weights;
    }

    /** One step of Newton's method, halved until it helps. */
    private float[] improved(float[] weights) {
        float[] slope = Vectors.scaled(Vectors.minus(weights, start), anchor);
        float[][] curvature = Matrices.plusDiagonal(new float[weights.length][weights.length], anchor);
        for (float[][] rivals : contests) {
            double total = logTotal(weights, rivals);
            float[] shares = new float[rivals.length];
            for (int i = 0; i < rivals.length; i++) {
                shares[i] = (float) Math.exp(Math.max(-20, Vectors.dot(weights, rivals[i]) - total));
            }
            float[] expected = Vectors.times(shares, rivals);
            Vectors.addScaled(slope, 1, expected);
            float[][] offsets = new float[rivals.length][];
            Arrays.setAll(offsets, i -> Vectors.scaled(Vectors.minus(rivals[i], expected), Math.sqrt(shares[i])));
            Matrices.addOuterProducts(curvature, offsets, offsets);
        }
        float[][] root = Matrices.whitening(curvature);
        float[] direction = Vectors.times(Vectors.times(slope, root), Matrices.transposed(root));
        double loss = loss(weights);
        return DoubleStream.iterate(1, length -> length > 0.001, length -> length / 2)
                .mapToObj(length -> Vectors.plus(weights, -length, direction))
                .filter(moved -> loss(moved) < loss)
                .findFirst()
                .orElse(weights);
    }

    private double loss(float[] weights) {
        return anchor / 2 * Vectors.squaredDistance(weights, start)
                + contests.stream()
                        .mapToDouble(rivals -> logTotal(weights, rivals))
                        .sum();
    }

    private static double logTotal(float[] weights, float[][] rivals) {
        return Arrays.stream(rivals)
                .mapToDouble(rival -> Vectors.dot(weights, rival))
                .reduce(LogSpace.ZERO, LogSpace::add);
    }
}
