package org.bihua.engine.numeric;

import java.util.Arrays;
import org.bihua.engine.support.Internal;

/** Arithmetic on vectors of matching lengths. */
@Internal
public final class Vectors {
    private static final Kernels KERNELS = Kernels.fastest();

    private Vectors() {}

    public static float sum(float[] values) {
        return KERNELS.sum(values);
    }

    public static float dot(float[] a, float[] b) {
        return KERNELS.dot(a, b);
    }

    /** The dot product of a vector with each row. */
    public static float[] dots(float[] vector, float[][] rows) {
        return KERNELS.dots(vector, rows);
    }

    public static float squaredDistance(float[] a, float[] b) {
        return KERNELS.squaredDistance(a, b);
    }

    /** {@code sum += scale * addend}. */
    public static void addScaled(float[] sum, double scale, float[] addend) {
        KERNELS.addScaled(sum, (float) scale, addend);
    }

    /** {@code sum += weights[i] * rows[i]}, for every row. */
    public static void addCombination(float[] sum, float[] weights, float[][] rows) {
        KERNELS.addCombination(sum, weights, rows);
    }

    /** A row vector times a matrix. */
    public static float[] times(float[] vector, float[][] matrix) {
        float[] product = new float[matrix[0].length];
        addCombination(product, vector, matrix);
        return product;
    }

    public static float[] scaled(float[] vector, double scale) {
        float[] result = new float[vector.length];
        addScaled(result, scale, vector);
        return result;
    }

    /** {@code a + scale * b}. */
    public static float[] plus(float[] a, double scale, float[] b) {
        float[] result = a.clone();
        addScaled(result, scale, b);
        return result;
    }

    public static float[] minus(float[] a, float[] b) {
        return plus(a, -1, b);
    }

    /** The mean of one vector or more. */
    public static float[] mean(float[][] vectors) {
        float[] weights = new float[vectors.length];
        Arrays.fill(weights, 1f / vectors.length);
        return times(weights, vectors);
    }

    /** The indices of the {@code count} smallest values, the smallest first. */
    public static int[] smallest(float[] values, int count) {
        return Selection.inOrder(KERNELS, values, count);
    }

    /** The indices of the {@code count} smallest values, in no order. It is quicker than {@link #smallest}. */
    public static int[] smallestUnordered(float[] values, int count) {
        return Selection.unordered(KERNELS, values, count);
    }
}
