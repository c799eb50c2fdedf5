package org.bihua.engine.train;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bihua.engine.features.Features;
import org.bihua.engine.numeric.Matrices;
import org.bihua.engine.numeric.Vectors;

/**
 * Foretells how a class is written from the taught classes that look like it: whoever writes 海 in some way writes the
 * 氵 of 河 in that way too. This is Gaussian process regression for each quarter of the feature grid, with a kernel that
 * adds the likeness of that quarter to the likeness of the whole.
 */
final class Habits {
    /** The regression goes through so many of the taught classes at most, which bounds its time. */
    private static final int MOST_ANCHORS = 500;

    /** The squared distances at which likeness falls to 1/e, as shares of the usual one between classes. */
    private static final double WHOLE_REACH = 0.4;

    private static final double QUARTER_REACH = 0.3;

    /** The variances of one sample, and of what is peculiar to a class, where that of a kernel is 1. */
    private static final double SAMPLE_NOISE = 0.6;

    private static final double CLASS_NOISE = 0.05;

    /** Keeps the kernel positive definite where anchors look the same. */
    private static final double JITTER = 0.01;

    private final float[][] means;
    private final float[][] errors;
    private final int[] counts;
    private final int[] taught;
    private final int[] anchors;

    private Habits(float[][] means, float[][] errors, int[] counts) {
        this.means = means;
        this.errors = errors;
        this.counts = counts;
        taught = IntStream.range(0, means.length)
                .filter(type -> counts[type] > 0)
                .toArray();
        anchors = new int[Math.min(MOST_ANCHORS, taught.length)];
        Arrays.setAll(anchors, i -> taught[i * taught.length / anchors.length]);
    }

    /**
     * Every class's likely error.
     *
     * @param means the starter's, whose LDA is {@code projection}
     * @param errors for each class with samples, how far their mean lies from where it was expected
     */
    static float[][] foretold(float[][] means, float[][] projection, float[][] errors, int[] counts) {
        Habits habits = new Habits(means, errors, counts);
        float[][] foretold = new float[means.length][Features.SIZE];
        if (habits.taught.length > 0) {
            float[][] whole = habits.likeness(Matrices.times(means, projection), WHOLE_REACH);
            Quarter.ALL.parallelStream().forEach(quarter -> quarter.fill(foretold, habits.foretoldIn(quarter, whole)));
        }
        return foretold;
    }

    private float[][] foretoldIn(Quarter quarter, float[][] whole) {
        float[][] kernel = likeness(quarter.surroundingsIn(means), QUARTER_REACH);
        for (int type = 0; type < kernel.length; type++) {
            Vectors.addScaled(kernel[type], 1, whole[type]);
        }
        // In this basis the process is a ridge regression, and well enough conditioned for floats.
        float[][] basis = Matrices.whitening(Matrices.plusDiagonal(rows(kernel, anchors), JITTER));
        float[][] inputs = Matrices.times(weighted(rows(kernel, taught)), basis);
        float[][] outputs = weighted(quarter.featuresIn(rows(errors, taught)));
        return Matrices.times(kernel, Matrices.times(basis, Ridge.fit(inputs, outputs, 1)));
    }

    /** Of each class to each anchor, from 0 to 1. */
    private float[][] likeness(float[][] points, double reach) {
        float[][] centres = rows(points, anchors);
        float[] squares = new float[centres.length];
        for (int i = 0; i < squares.length; i++) {
            squares[i] = Vectors.dot(centres[i], centres[i]);
        }
        float[][] table = Matrices.times(points, Matrices.transposed(centres));
        double sum = 0;
        for (int type = 0; type < table.length; type++) {
            float square = Vectors.dot(points[type], points[type]);
            for (int i = 0; i < squares.length; i++) {
                table[type][i] = square + squares[i] - 2 * table[type][i];
            }
            sum += Vectors.sum(table[type]);
        }
        double scale = table.length * (double) squares.length / (reach * sum);
        for (float[] row : table) {
            for (int i = 0; i < row.length; i++) {
                row[i] = (float) Math.exp(-scale * row[i]);
            }
        }
        return table;
    }

    private float[][] weighted(float[][] ofTaught) {
        return IntStream.range(0, taught.length)
                .mapToObj(
                        i -> Vectors.scaled(ofTaught[i], 1 / Math.sqrt(SAMPLE_NOISE / counts[taught[i]] + CLASS_NOISE)))
                .toArray(float[][]::new);
    }

    private static float[][] rows(float[][] matrix, int[] indices) {
        return Arrays.stream(indices).mapToObj(index -> matrix[index]).toArray(float[][]::new);
    }

    /** Four by four cells of the feature grid. */
    private static final class Quarter {
        private static final int CELLS = 8;
        private static final int DIRECTIONS = Features.SIZE / (CELLS * CELLS);

        /** The squared distance in cells at which a feature's weight falls to 1/e. Further ones are left out. */
        private static final double SURROUNDINGS = 16;

        static final List<Quarter> ALL =
                List.of(new Quarter(1.5, 1.5), new Quarter(1.5, 5.5), new Quarter(5.5, 1.5), new Quarter(5.5, 5.5));

        private final double[] weights = new double[Features.SIZE];
        private final int[] own;
        private final int[] near;

        Quarter(double column, double row) {
            double[] across = IntStream.range(0, Features.SIZE)
                    .mapToDouble(feature -> Math.abs(Math.floorDiv(feature, DIRECTIONS * CELLS) - column))
                    .toArray();
            double[] down = IntStream.range(0, Features.SIZE)
                    .mapToDouble(feature -> Math.abs(Math.floorDiv(feature, DIRECTIONS) % CELLS - row))
                    .toArray();
            Arrays.setAll(weights, i -> Math.exp(-(across[i] * across[i] + down[i] * down[i]) / SURROUNDINGS));
            own = IntStream.range(0, Features.SIZE)
                    .filter(i -> Math.max(across[i], down[i]) < CELLS / 4.0)
                    .toArray();
            near = IntStream.range(0, Features.SIZE)
                    .filter(i -> weights[i] > 1 / Math.E)
                    .toArray();
        }

        float[][] featuresIn(float[][] rows) {
            float[][] parts = new float[rows.length][own.length];
            for (int row = 0; row < rows.length; row++) {
                for (int i = 0; i < own.length; i++) {
                    parts[row][i] = rows[row][own[i]];
                }
            }
            return parts;
        }

        float[][] surroundingsIn(float[][] rows) {
            float[][] parts = new float[rows.length][near.length];
            for (int row = 0; row < rows.length; row++) {
                for (int i = 0; i < near.length; i++) {
                    parts[row][i] = (float) weights[near[i]] * rows[row][near[i]];
                }
            }
            return parts;
        }

        void fill(float[][] rows, float[][] parts) {
            for (int row = 0; row < rows.length; row++) {
                for (int i = 0; i < own.length; i++) {
                    rows[row][own[i]] = parts[row][i];
                }
            }
        }
    }
}
