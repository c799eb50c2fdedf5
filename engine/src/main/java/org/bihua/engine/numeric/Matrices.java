package org.bihua.engine.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.support.Internal;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Matrix products, and the decompositions that EJML does for us. */
@Internal
public final class Matrices {
    /** Rows that stay in the processor's cache while they are multiplied. */
    private static final int BLOCK = 128;

    /** A product with fewer rows is one class's, and the classes are shared among the cores already. */
    private static final int ROWS_TO_SHARE = 1000;

    private Matrices() {}

    public static float[][] times(float[][] left, float[][] right) {
        Stream<float[]> rows = Arrays.stream(left);
        return (left.length < ROWS_TO_SHARE ? rows : rows.parallel())
                .map(row -> Vectors.times(row, right))
                .toArray(float[][]::new);
    }

    public static float[][] transposed(float[][] matrix) {
        float[][] result = new float[matrix[0].length][matrix.length];
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < result.length; column++) {
                result[column][row] = matrix[row][column];
            }
        }
        return result;
    }

    /** Adds the outer product of each row of {@code left} with the same row of {@code right}. */
    public static void addOuterProducts(float[][] sum, float[][] left, float[][] right) {
        for (int from = 0; from < left.length; from += BLOCK) {
            int to = Math.min(left.length, from + BLOCK);
            float[][] weights = transposed(Arrays.copyOfRange(left, from, to));
            float[][] rows = Arrays.copyOfRange(right, from, to);
            for (int row = 0; row < sum.length; row++) {
                Vectors.addCombination(sum[row], weights[row], rows);
            }
        }
    }

    /** The sum of the outer products of some rows with themselves. */
    public static float[][] scatter(float[][] rows, int dimensions) {
        float[][] sum = new float[dimensions][dimensions];
        addOuterProducts(sum, rows, rows);
        return sum;
    }

    /** {@code aWeight * a + bWeight * b}. */
    public static float[][] blend(double aWeight, float[][] a, double bWeight, float[][] b) {
        float[][] result = new float[a.length][];
        Arrays.setAll(result, row -> Vectors.plus(Vectors.scaled(a[row], aWeight), bWeight, b[row]));
        return result;
    }

    public static double meanOfDiagonal(float[][] matrix) {
        return IntStream.range(0, matrix.length).mapToDouble(i -> matrix[i][i]).sum() / matrix.length;
    }

    public static float[][] plusDiagonal(float[][] matrix, double amount) {
        float[][] result = new float[matrix.length][];
        for (int i = 0; i < matrix.length; i++) {
            result[i] = matrix[i].clone();
            result[i][i] += (float) amount;
        }
        return result;
    }

    /** A matrix W that turns row vectors of this covariance into ones of the identity's; W·Wᵀ is the inverse. */
    public static float[][] whitening(float[][] covariance) {
        DMatrixRMaj lower = toEjml(covariance);
        if (!DecompositionFactory_DDRM.chol(covariance.length, true).decompose(lower)) {
            throw new IllegalArgumentException("the covariance is not positive definite");
        }
        TriangularSolver_DDRM.invertLower(lower.data, lower.numRows);
        float[][] upper = new float[lower.numRows][lower.numRows];
        for (int row = 0; row < upper.length; row++) {
            for (int column = row; column < upper.length; column++) {
                upper[row][column] = (float) lower.get(column, row);
            }
        }
        return upper;
    }

    static DMatrixRMaj toEjml(float[][] symmetric) {
        DMatrixRMaj result = new DMatrixRMaj(symmetric.length, symmetric.length);
        for (int row = 0; row < symmetric.length; row++) {
            for (int column = 0; column < symmetric.length; column++) {
                result.set(row, column, (symmetric[row][column] + (double) symmetric[column][row]) / 2);
            }
        }
        return result;
    }
}
