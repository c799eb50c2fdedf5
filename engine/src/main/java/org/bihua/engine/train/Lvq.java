package org.bihua.engine.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bihua.engine.classify.CharacterClass;
import org.bihua.engine.classify.Prototypes;
import org.bihua.engine.classify.Quadratic;
import org.bihua.engine.numeric.LogSpace;
import org.bihua.engine.numeric.Vectors;

/** Learning vector quantisation: draws each sample's own prototype closer, and pushes its nearest rival away. */
final class Lvq {
    private static final int RIVALS = 6;
    private static final int EPOCHS = 4;
    private static final double RATE = 0.035;

    /** The gap in squared distance over which a sample goes from doubtful to safe. */
    private static final double SOFTNESS = 20;

    /** Draws a prototype to its samples even when they are safe, which keeps it a likeness of its class. */
    private static final double ANCHOR = 0.05;

    /** A class with fewer samples neither pushes nor is pushed: the others would drive it out. */
    static final int FEWEST_SAMPLES = 16;

    private static final int SPLIT_ITERATIONS = 4;
    private static final double SPLIT_PRIOR = 20;

    private Lvq() {}

    /** Two-means, started on either side of the mean along the widest spread, and drawn back where samples are few. */
    static float[][] split(Quadratic quadratic, float[][] samples) {
        float[] mean = quadratic.mean();
        float[][] spreads = quadratic.spreads();
        float[] step = spreads.length > 0 ? spreads[0] : new float[mean.length];
        float[][] start = {Vectors.plus(mean, 0.5, step), Vectors.plus(mean, -0.5, step)};
        float[][] centres = start;
        for (int i = 0; i < SPLIT_ITERATIONS; i++) {
            float[][] sums = {Vectors.scaled(start[0], SPLIT_PRIOR), Vectors.scaled(start[1], SPLIT_PRIOR)};
            double[] counts = {SPLIT_PRIOR, SPLIT_PRIOR};
            for (float[] sample : samples) {
                int side = nearest(sample, centres, 0);
                Vectors.addScaled(sums[side], 1, sample);
                counts[side]++;
            }
            centres = new float[][] {Vectors.scaled(sums[0], 1 / counts[0]), Vectors.scaled(sums[1], 1 / counts[1])};
        }
        return centres;
    }

    /** Two for each class, trained on each class's samples, and not yet quantised. */
    static float[][] prototypesOf(
            List<CharacterClass> classes, List<float[][]> samples, long seed, DoubleConsumer progress) {
        float[][] prototypes = IntStream.range(0, classes.size())
                .parallel()
                .boxed()
                .flatMap(type -> Arrays.stream(split(classes.get(type).quadratic(), samples.get(type))))
                .toArray(float[][]::new);
        List<Lesson> lessons = lessons(prototypes, samples, share -> progress.accept(0.7 * share));
        Random random = new Random(seed);
        long steps = (long) EPOCHS * lessons.size();
        long step = 0;
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            progress.accept(0.7 + 0.3 * epoch / EPOCHS);
            Collections.shuffle(lessons, random);
            for (Lesson lesson : lessons) {
                lesson.teach(prototypes, RATE * (steps - step++) / steps);
            }
        }
        return prototypes;
    }

    private static List<Lesson> lessons(float[][] prototypes, List<float[][]> samples, DoubleConsumer progress) {
        int[] players = IntStream.range(0, samples.size())
                .filter(type -> samples.get(type).length >= FEWEST_SAMPLES)
                .toArray();
        if (players.length < 2) {
            return new ArrayList<>();
        }
        Prototypes start = Prototypes.quantising(Arrays.stream(players)
                .boxed()
                .flatMap(type ->
                        Arrays.stream(prototypes, Prototypes.PER_CLASS * type, Prototypes.PER_CLASS * (type + 1)))
                .toArray(float[][]::new));
        return Tally.map(players.length, progress, player -> Arrays.stream(samples.get(players[player]))
                        .map(sample -> new Lesson(
                                sample,
                                players[player],
                                Arrays.stream(start.nearest(sample, RIVALS + 1))
                                        .filter(rival -> rival != player)
                                        .map(rival -> players[rival])
                                        .toArray()))
                        .toList())
                .stream()
                .flatMap(List::stream)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static int nearest(float[] sample, float[][] prototypes, int type) {
        int first = Prototypes.PER_CLASS * type;
        return Vectors.squaredDistance(sample, prototypes[first])
                        <= Vectors.squaredDistance(sample, prototypes[first + 1])
                ? first
                : first + 1;
    }

    /** A sample, with the classes that it was first found to be near. */
    private static final class Lesson {
        private final float[] sample;
        private final int type;
        private final int[] rivals;

        Lesson(float[] sample, int type, int[] rivals) {
            this.sample = sample;
            this.type = type;
            this.rivals = rivals;
        }

        void teach(float[][] prototypes, double rate) {
            float[] own = prototypes[nearest(sample, prototypes, type)];
            float[] rival = own;
            float rivalDistance = Float.MAX_VALUE;
            for (int other : rivals) {
                for (int i = Prototypes.PER_CLASS * other; i < Prototypes.PER_CLASS * (other + 1); i++) {
                    float distance = Vectors.squaredDistance(sample, prototypes[i]);
                    if (distance < rivalDistance) {
                        rivalDistance = distance;
                        rival = prototypes[i];
                    }
                }
            }
            double doubt = LogSpace.probability((Vectors.squaredDistance(sample, own) - rivalDistance) / SOFTNESS);
            Vectors.addScaled(own, rate * (doubt + ANCHOR), Vectors.minus(sample, own));
            Vectors.addScaled(rival, -rate * doubt, Vectors.minus(sample, rival));
        }
    }
}
