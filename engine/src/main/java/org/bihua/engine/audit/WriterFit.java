package org.bihua.engine.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Method;
import org.bihua.engine.features.Features;
import org.bihua.engine.numeric.Matrices;
import org.bihua.engine.numeric.Vectors;

/**
 * Fits a classifier to one writer's style, by the linear map that best takes their glyphs to the means of their classes.
 * The glyphs are dealt into shares, and each share is read through a map that was fitted on the others.
 */
final class WriterFit {
    static final int SHARES = 8;

    /** With fewer glyphs the map hardly moves. */
    private static final int FEWEST_GLYPHS = 200;

    private static final double RIDGE = 2;

    private WriterFit() {}

    /** One classifier for each share. Specimen i is in share {@code i % SHARES}. */
    static List<Classifier> of(Classifier classifier, List<Specimen> specimens) {
        if (specimens.size() < FEWEST_GLYPHS) {
            return IntStream.range(0, SHARES).mapToObj(share -> classifier).toList();
        }
        List<Sums> shares = IntStream.range(0, SHARES)
                .parallel()
                .mapToObj(share -> Sums.of(classifier, specimens, share))
                .toList();
        return IntStream.range(0, SHARES)
                .parallel()
                .mapToObj(share -> IntStream.range(0, SHARES)
                        .filter(other -> other != share)
                        .mapToObj(shares::get)
                        .reduce(Sums::plus)
                        .orElseThrow()
                        .fit(classifier))
                .toList();
    }

    /** The two sides of the normal equations. */
    private static final class Sums {
        private final float[][] scatter;
        private final float[][] cross;

        private Sums(float[][] scatter, float[][] cross) {
            this.scatter = scatter;
            this.cross = cross;
        }

        static Sums of(Classifier classifier, List<Specimen> specimens, int share) {
            List<float[]> inputs = new ArrayList<>();
            List<float[]> errors = new ArrayList<>();
            for (int i = share; i < specimens.size(); i += SHARES) {
                float[] features = specimens.get(i).features();
                classifier.typeOf(specimens.get(i).label()).ifPresent(type -> {
                    float[] mean = classifier.classes().get(type).quadratic().mean();
                    inputs.add(features);
                    errors.add(Vectors.minus(mean, Vectors.times(features, classifier.projection())));
                });
            }
            float[][] rows = inputs.toArray(float[][]::new);
            float[][] cross = new float[Features.SIZE][classifier.projection()[0].length];
            Matrices.addOuterProducts(cross, rows, errors.toArray(float[][]::new));
            return new Sums(Matrices.scatter(rows, Features.SIZE), cross);
        }

        Sums plus(Sums other) {
            return new Sums(Matrices.blend(1, scatter, 1, other.scatter), Matrices.blend(1, cross, 1, other.cross));
        }

        Classifier fit(Classifier classifier) {
            float[][] root = Matrices.whitening(Matrices.plusDiagonal(scatter, RIDGE));
            float[][] shift = Matrices.times(root, Matrices.times(Matrices.transposed(root), cross));
            return new Classifier(
                    classifier.classes(),
                    Matrices.blend(1, classifier.projection(), 1, shift),
                    classifier.prototypes(),
                    Map.of(Method.BEST, classifier.calibration(Method.BEST)));
        }
    }
}
