package org.bihua.engine.classify;

import java.io.IOException;
import java.util.Arrays;
import org.bihua.engine.numeric.Vectors;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;

/**
 * One class under the modified quadratic discriminant function (Kimura and others, 1987): a Gaussian that is wider
 * along a few axes, and has the same minor variance in all other directions.
 */
@Internal
public final class Quadratic {
    /** In the LDA space, where the pooled variance within classes is 1. */
    private static final double MINOR_VARIANCE = 0.7;

    private static final int MEAN_STEPS = 127;
    private static final int AXIS_STEPS = 13;

    private final float[] mean;

    /** Each has the squared length 1 - minor variance / its own variance, which is all that the distance needs. */
    private final float[][] axes;

    private final float logDeterminant;

    private Quadratic(float[] mean, float[][] axes) {
        this.mean = mean;
        this.axes = axes;
        logDeterminant = (float) Arrays.stream(axes)
                .mapToDouble(axis -> -Math.log(1 - Vectors.dot(axis, axis)))
                .sum();
    }

    /** A class from orthogonal spreads, whose squared lengths are the variances beyond the minor one. */
    public static Quadratic of(float[] mean, float[][] spreads) {
        float[][] axes = new float[spreads.length][];
        Arrays.setAll(
                axes,
                // The extra percent keeps even the widest spread's axis safely shorter than 1.
                i -> Vectors.scaled(
                        spreads[i], 1 / Math.sqrt(MINOR_VARIANCE + 1.01 * Vectors.dot(spreads[i], spreads[i]))));
        return new Quadratic(mean, axes);
    }

    public float[] mean() {
        return mean;
    }

    public float[][] spreads() {
        return Arrays.stream(axes)
                .map(axis -> Vectors.scaled(axis, Math.sqrt(MINOR_VARIANCE / (1 - Vectors.dot(axis, axis)))))
                .toArray(float[][]::new);
    }

    /** MQDF times the minor variance, so that it is on the scale of a squared distance. */
    float distance(float[] point) {
        float[] offset = Vectors.minus(point, mean);
        float distance = Vectors.dot(offset, offset);
        for (float[] axis : axes) {
            float along = Vectors.dot(offset, axis);
            distance -= along * along;
        }
        return Math.max(0, distance) + (float) MINOR_VARIANCE * logDeterminant;
    }

    static Quadratic read(BinaryInput in) throws IOException {
        float[] mean = in.readRoundedMatrix()[0];
        float[][] axes = in.readRoundedMatrix();
        float[] squares = in.readFloats();
        Arrays.setAll(
                axes,
                i -> Vectors.scaled(
                        axes[i], Math.sqrt(squares[i] / (Vectors.dot(axes[i], axes[i]) + Float.MIN_NORMAL))));
        return new Quadratic(mean, axes);
    }

    /** An axis's direction bears coarse rounding, but its length does not, and is written apart. */
    void write(BinaryOutput out) throws IOException {
        out.writeRoundedMatrix(new float[][] {mean}, MEAN_STEPS);
        out.writeRoundedMatrix(axes, AXIS_STEPS);
        float[] squares = new float[axes.length];
        for (int i = 0; i < axes.length; i++) {
            squares[i] = Vectors.dot(axes[i], axes[i]);
        }
        out.writeFloats(squares);
    }
}
