package org.bihua.engine.train;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Quadratic;
import org.bihua.engine.features.Features;
import org.bihua.engine.numeric.Matrices;
import org.bihua.engine.numeric.Vectors;

/** The starter's statistics, moved towards real samples so that even a few of them help every class. */
final class Adaptation {
    /** A class's own samples weigh n / (n + 4) against what is expected of it. */
    static final double MEAN_PRIOR = 4;

    private static final double MAP_RIDGE = 1;

    /**
     * A class moves by this share of the habit that is foretold for it, and widens along it by the next. So it reaches
     * the writers who have the habit, and does not lose those who lack it.
     */
    private static final double HABIT_SHIFT = 0.6;

    private static final double HABIT_SPREAD = 0.8;

    /** The real covariance weighs half with so many classes. That of a few, however well fed, misleads the others. */
    private static final double COVARIANCE_CLASSES = 250;

    /** LDA's ridge is greater by so much while there are few samples, and by half of it at the next number. */
    private static final double EARLY_RIDGE = 0.4;

    private static final double EARLY_SAMPLES = 5000;

    private final Classifier starter;
    private final List<String> labels;
    private final float[][] projection;
    private final float[][] carry;
    private final float[][] knownMeans;
    private final float[][] habitSpreads;

    Adaptation(Classifier starter, Statistics prior, SampleBank bank) {
        this.starter = starter;
        labels = Stream.concat(prior.labels().stream(), bank.labels().stream())
                .distinct()
                .toList();
        int[] counts = labels.stream().mapToInt(bank::count).toArray();
        float[][] own = labels.parallelStream()
                .map(label -> bank.count(label) > 0 ? Vectors.mean(bank.samples(label)) : new float[Features.SIZE])
                .toArray(float[][]::new);
        float[][] mapped = mapped(prior.means(), own, counts);
        float[][] habits =
                Habits.foretold(prior.means(), starter.projection(), Matrices.blend(-1, mapped, 1, own), counts);
        float[][] means = own.clone();
        for (int type = 0; type < mapped.length; type++) {
            float[] expected = Vectors.plus(mapped[type], HABIT_SHIFT, habits[type]);
            means[type] = Vectors.plus(expected, trust(counts[type]), Vectors.minus(own[type], expected));
        }
        double priorShare = 1 / (1 + Math.pow(bank.labels().size() / COVARIANCE_CLASSES, 2));
        float[][] real = Statistics.covariance(bank, labels, means);
        Statistics statistics =
                new Statistics(labels, means, Matrices.blend(priorShare, prior.within(), 1 - priorShare, real));
        projection = statistics.discriminants(Statistics.RIDGE + EARLY_RIDGE / (1 + bank.size() / EARLY_SAMPLES));
        knownMeans = Matrices.times(Arrays.copyOf(means, mapped.length), projection);
        habitSpreads = Matrices.times(habits, projection);
        // The starter's LDA space, back to the features that most likely gave a direction, and on to the new space.
        carry = Matrices.times(
                Matrices.times(Matrices.transposed(starter.projection()), prior.steadiedWithin(Statistics.RIDGE)),
                projection);
    }

    /** The starter's in their order, and then those that it lacks. */
    List<String> labels() {
        return labels;
    }

    float[][] projection() {
        return projection;
    }

    /** A class in the new projection, given its own samples there. */
    Quadratic quadraticOf(int type, float[][] points) {
        if (type < knownMeans.length) {
            return Spreads.about(knownMeans[type], spreadsOf(type), points, Spreads.MOST);
        }
        float[] own = Vectors.mean(points);
        Quadratic expected = LookAlikes.expectedAt(own, knownMeans, this::spreadsOf);
        double doubt = LookAlikes.MEAN_PRIOR / (points.length + LookAlikes.MEAN_PRIOR);
        float[] mean = Vectors.plus(own, doubt, Vectors.minus(expected.mean(), own));
        return Spreads.about(mean, expected.spreads(), points, Spreads.MOST);
    }

    /** How a class of the starter is expected to vary, before its own samples are seen. */
    private float[][] spreadsOf(int type) {
        float[][] shipped =
                Matrices.times(starter.classes().get(type).quadratic().spreads(), carry);
        float[][] spreads = Arrays.copyOf(shipped, shipped.length + 1);
        spreads[shipped.length] = Vectors.scaled(habitSpreads[type], HABIT_SPREAD);
        return spreads;
    }

    private static double trust(int samples) {
        return samples / (samples + MEAN_PRIOR);
    }

    /** The starter's means under the linear map, held near the identity, that best takes them to the real ones. */
    private static float[][] mapped(float[][] from, float[][] to, int[] counts) {
        int[] taught =
                IntStream.range(0, from.length).filter(type -> counts[type] > 0).toArray();
        if (taught.length == 0) {
            return from;
        }
        float[][] inputs = new float[taught.length][];
        float[][] errors = new float[taught.length][];
        for (int i = 0; i < taught.length; i++) {
            int type = taught[i];
            inputs[i] = Vectors.scaled(from[type], Math.sqrt(trust(counts[type])));
            errors[i] = Vectors.scaled(Vectors.minus(to[type], from[type]), Math.sqrt(trust(counts[type])));
        }
        return Matrices.times(from, Matrices.plusDiagonal(Ridge.fit(inputs, errors, MAP_RIDGE), 1));
    }
}
