package org.bihua.engine.classify;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.bihua.engine.numeric.Rounded;
import org.bihua.engine.numeric.Vectors;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;
import org.bihua.engine.support.Lazy;

/**
 * One class under the modified quadratic discriminant function (Kimura and others, 1987): a Gaussian that is wider
 * along a few axes, and has the same minor variance in all other directions.
 *
 * <p>It is kept as it is stored and unpacked on first use, so a model reads the same before and after it is saved.
 */
@Internal
public final class Quadratic {
    /** In the LDA space, where the pooled variance within classes is 1. */
    private static final double MINOR_VARIANCE = 0.7;

    private static final int MEAN_STEPS = 127;
    private static final int AXIS_STEPS = 13;

    private final Rounded centre;

    /** An axis's direction bears coarse rounding, but its length does not, and is kept apart. */
    private final List<Rounded> directions;

    /** For each axis, 1 - minor variance / its own variance, which is all that the distance needs. */
    private final float[] squaredLengths;

    private final Lazy<Gaussian> gaussian = new Lazy<>(Gaussian::new);

    private Quadratic(Rounded centre, List<Rounded> directions, float[] squaredLengths) {
        this.centre = centre;
        this.directions = directions;
        this.squaredLengths = squaredLengths;
    }

    /** A class from orthogonal spreads, whose squared lengths are the variances beyond the minor one. */
    public static Quadratic of(float[] mean, float[][] spreads) {
        float[] squaredLengths = new float[spreads.length];
        for (int i = 0; i < spreads.length; i++) {
            float variance = Vectors.dot(spreads[i], spreads[i]);
            // The extra percent keeps even the widest spread's axis safely shorter than 1.
            squaredLengths[i] = (float) (variance / (MINOR_VARIANCE + 1.01 * variance));
        }
        List<Rounded> directions = Arrays.stream(spreads)
                .map(spread -> Rounded.of(spread, AXIS_STEPS))
                .toList();
        return new Quadratic(Rounded.of(mean, MEAN_STEPS), directions, squaredLengths);
    }

    public float[] mean() {
        return centre.values();
    }

    public float[][] spreads() {
        float[][] spreads = new float[squaredLengths.length][];
        Arrays.setAll(spreads, i -> direction(i, MINOR_VARIANCE * squaredLengths[i] / (1 - squaredLengths[i])));
        return spreads;
    }

    /** MQDF times the minor variance, so that it is on the scale of a squared distance. */
    float distance(float[] point) {
        return gaussian.get().distance(point);
    }

    static Quadratic read(BinaryInput in) throws IOException {
        return new Quadratic(in.readList(Rounded::read).get(0), in.readList(Rounded::read), in.readFloats());
    }

    void write(BinaryOutput out) throws IOException {
        out.writeList(List.of(centre), Rounded::write);
        out.writeList(directions, Rounded::write);
        out.writeFloats(squaredLengths);
    }

    private float[] direction(int axis, double squaredLength) {
        float[] values = directions.get(axis).values();
        return Vectors.scaled(values, Math.sqrt(squaredLength / (Vectors.dot(values, values) + Float.MIN_NORMAL)));
    }

    private final class Gaussian {
        private final float[] mean = mean();
        private final float[][] axes = new float[squaredLengths.length][];
        private final float logDeterminant;

        Gaussian() {
            double sum = 0;
            for (int i = 0; i < axes.length; i++) {
                axes[i] = direction(i, squaredLengths[i]);
                sum -= Math.log(1 - squaredLengths[i]);
            }
            logDeterminant = (float) sum;
        }

        float distance(float[] point) {
            float[] offset = Vectors.minus(point, mean);
            float distance = Vectors.dot(offset, offset);
            for (float along : Vectors.dots(offset, axes)) {
                distance -= along * along;
            }
            return Math.max(0, distance) + (float) MINOR_VARIANCE * logDeterminant;
        }
    }
}
