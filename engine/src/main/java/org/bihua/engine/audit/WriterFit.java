package org.bihua.engine.audit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.features.Features;
import org.bihua.engine.numeric.Matrices;
import org.bihua.engine.numeric.Vectors;

/**
 * Takes one writer's style out of their glyphs, by what best brings their other glyphs to the means of their classes.
 * A glyph's own label never has a say in its point.
 */
final class WriterFit {
    /** The glyphs are dealt into shares, and each share goes through a linear map that was fitted on the others. */
    private static final int SHARES = 8;

    /** With fewer glyphs there is no style to be learned. */
    private static final int FEWEST_GLYPHS = 200;

    private static final double RIDGE = 3;
    private static final int NEIGHBOURS = 64;

    /** The kernel's height against the noise, and how far its logarithm falls over the mean squared distance. */
    private static final double KERNEL_HEIGHT = 0.6;

    private static final double KERNEL_FALL = 3;

    private final Classifier classifier;
    private final List<Specimen> specimens;

    /** The specimens whose label the classifier knows. */
    private final int[] teachers;

    private final List<float[][]> projections;

    WriterFit(Classifier classifier, List<Specimen> specimens) {
        this.classifier = classifier;
        this.specimens = specimens;
        teachers = IntStream.range(0, specimens.size())
                .filter(i -> classifier.typeOf(specimens.get(i).label()).isPresent())
                .toArray();
        projections = teachers.length < FEWEST_GLYPHS ? List.<float[][]>of(classifier.projection()) : fitted();
    }

    /** A specimen in the classifier's LDA space. */
    float[] point(int specimen) {
        return Vectors.times(features(specimen), projectionOf(specimen));
    }

    /** The same, less the habits that the writer's most similar glyphs show, by kernel ridge regression. Slower. */
    float[] finerPoint(int specimen) {
        // Glyphs that share a wrong label must not vouch for one another.
        String label = specimens.get(specimen).label();
        int[] others = Arrays.stream(teachers)
                .filter(i -> !specimens.get(i).label().equals(label))
                .toArray();
        if (others.length < FEWEST_GLYPHS) {
            return point(specimen);
        }
        float[] distances = new float[others.length];
        for (int i = 0; i < others.length; i++) {
            distances[i] = Vectors.squaredDistance(features(specimen), features(others[i]));
        }
        double fall = KERNEL_FALL * others.length / (Vectors.sum(distances) + Float.MIN_NORMAL);
        int[] near = Arrays.stream(Vectors.smallest(distances, NEIGHBOURS))
                .map(i -> others[i])
                .toArray();
        float[][] kernels =
                Arrays.stream(near).mapToObj(i -> kernel(i, near, fall)).toArray(float[][]::new);
        float[][] root = Matrices.whitening(Matrices.plusDiagonal(kernels, 1));
        float[] weights = Vectors.times(Vectors.times(kernel(specimen, near, fall), root), Matrices.transposed(root));
        float[] point = point(specimen);
        Vectors.addCombination(point, weights, errors(near, projectionOf(specimen)));
        return point;
    }

    private float[] kernel(int specimen, int[] others, double fall) {
        float[] row = new float[others.length];
        for (int i = 0; i < row.length; i++) {
            double distance = Vectors.squaredDistance(features(specimen), features(others[i]));
            row[i] = (float) (KERNEL_HEIGHT * Math.exp(-fall * distance));
        }
        return row;
    }

    private List<float[][]> fitted() {
        List<Sums> shares =
                IntStream.range(0, SHARES).parallel().mapToObj(this::sumsOf).toList();
        return IntStream.range(0, SHARES)
                .parallel()
                .mapToObj(share -> IntStream.range(0, SHARES)
                        .filter(other -> other != share)
                        .mapToObj(shares::get)
                        .reduce(Sums::plus)
                        .orElseThrow())
                .map(sums -> Matrices.blend(1, classifier.projection(), 1, sums.solved()))
                .toList();
    }

    private Sums sumsOf(int share) {
        int[] members = Arrays.stream(teachers).filter(i -> i % SHARES == share).toArray();
        float[][] rows = Arrays.stream(members).mapToObj(this::features).toArray(float[][]::new);
        float[][] cross = new float[Features.SIZE][classifier.projection()[0].length];
        Matrices.addOuterProducts(cross, rows, errors(members, classifier.projection()));
        return new Sums(Matrices.scatter(rows, Features.SIZE), cross);
    }

    /** What each of some teachers lacks of its class's mean. */
    private float[][] errors(int[] members, float[][] projection) {
        return Arrays.stream(members)
                .mapToObj(i -> {
                    int type = classifier.typeOf(specimens.get(i).label()).orElseThrow();
                    float[] mean = classifier.classes().get(type).quadratic().mean();
                    return Vectors.minus(mean, Vectors.times(features(i), projection));
                })
                .toArray(float[][]::new);
    }

    private float[][] projectionOf(int specimen) {
        return projections.get(specimen % projections.size());
    }

    private float[] features(int specimen) {
        return specimens.get(specimen).features();
    }

    /** The two sides of the normal equations. */
    private static final class Sums {
        private final float[][] scatter;
        private final float[][] cross;

        Sums(float[][] scatter, float[][] cross) {
            this.scatter = scatter;
            this.cross = cross;
        }

        Sums plus(Sums other) {
            return new Sums(Matrices.blend(1, scatter, 1, other.scatter), Matrices.blend(1, cross, 1, other.cross));
        }

        float[][] solved() {
            float[][] root = Matrices.whitening(Matrices.plusDiagonal(scatter, RIDGE));
            return Matrices.times(root, Matrices.times(Matrices.transposed(root), cross));
        }
    }
}
