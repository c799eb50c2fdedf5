package org.bihua.engine.train;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.bihua.engine.classify.Quadratic;
import org.bihua.engine.numeric.Vectors;

/**
 * Stands in for the starter where it lacks a class. Half of what sets one sample apart is its writer's hand, and a class
 * that were centred on it would hardly ever be found again.
 */
final class LookAlikes {
    /** What is expected of a new class counts as this many samples. */
    static final double MEAN_PRIOR = 1.25;

    private static final int COUNT = 30;

    private LookAlikes() {}

    /** A class amid the known ones that are nearest to a point, which varies as the nearest does. */
    static Quadratic expectedAt(float[] point, float[][] means, IntFunction<float[][]> spreads) {
        float[] distances = new float[means.length];
        for (int type = 0; type < means.length; type++) {
            distances[type] = Vectors.squaredDistance(point, means[type]);
        }
        int[] nearest = Vectors.smallest(distances, COUNT);
        return Quadratic.of(
                Vectors.mean(
                        Arrays.stream(nearest).mapToObj(type -> means[type]).toArray(float[][]::new)),
                spreads.apply(nearest[0]));
    }
}
