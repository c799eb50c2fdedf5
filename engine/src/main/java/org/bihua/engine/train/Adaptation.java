package org.bihua.engine.train;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.features.Features;
import org.bihua.engine.numeric.Matrices;
import org.bihua.engine.numeric.Vectors;

/** Moves the starter's statistics towards real samples, so that even a few of them help every class. */
final class Adaptation {
    /** A class's own samples weigh n / (n + 4) against the starter's mean. */
    static final double MEAN_PRIOR = 4;

    /** The starter's covariance counts as this many samples. */
    private static final double COVARIANCE_PRIOR = 3000;

    private static final double MAP_RIDGE = 1;

    private Adaptation() {}

    /** The starter's classes in their order, then the labels that it lacks. */
    static Statistics of(Statistics starter, SampleBank bank) {
        List<String> labels = Stream.concat(starter.labels().stream(), bank.labels().stream())
                .distinct()
                .toList();
        float[][] own = labels.parallelStream()
                .map(label -> bank.count(label) > 0 ? Vectors.mean(bank.samples(label)) : new float[Features.SIZE])
                .toArray(float[][]::new);
        double[] trust = labels.stream()
                .mapToDouble(label -> bank.count(label) / (bank.count(label) + MEAN_PRIOR))
                .toArray();
        float[][] mapped = Matrices.times(starter.means(), map(starter.means(), own, trust));
        float[][] means = own.clone();
        for (int type = 0; type < mapped.length; type++) {
            means[type] = Vectors.plus(mapped[type], trust[type], Vectors.minus(own[type], mapped[type]));
        }
        double realShare = bank.size() / (bank.size() + COVARIANCE_PRIOR);
        float[][] real = Statistics.covariance(bank, labels, means);
        return new Statistics(labels, means, Matrices.blend(1 - realShare, starter.within(), realShare, real));
    }

    /** The linear map, held near the identity by a ridge, that best takes the starter's means to the real ones. */
    private static float[][] map(float[][] from, float[][] to, double[] weights) {
        int[] taught = IntStream.range(0, from.length)
                .filter(type -> weights[type] > 0)
                .toArray();
        float[][] inputs = new float[taught.length][];
        float[][] errors = new float[taught.length][];
        for (int i = 0; i < taught.length; i++) {
            int type = taught[i];
            inputs[i] = Vectors.scaled(from[type], Math.sqrt(weights[type]));
            errors[i] = Vectors.scaled(Vectors.minus(to[type], from[type]), Math.sqrt(weights[type]));
        }
        float[][] cross = new float[Features.SIZE][Features.SIZE];
        Matrices.addOuterProducts(cross, inputs, errors);
        float[][] root = Matrices.whitening(Matrices.plusDiagonal(Matrices.scatter(inputs, Features.SIZE), MAP_RIDGE));
        return Matrices.plusDiagonal(Matrices.times(root, Matrices.times(Matrices.transposed(root), cross)), 1);
    }
}
