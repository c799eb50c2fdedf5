package org.bihua.engine.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bihua.engine.support.Internal;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The largest eigenvalues of a symmetric matrix, descending, and their unit eigenvectors. */
@Internal
public final class Spectrum {
    private static final int SPARE_VECTORS = 8;
    private static final int ITERATIONS = 3;
    private static final double NEGLIGIBLE = 1e-6;

    private final float[] values;
    private final float[][] vectors;

    private Spectrum(float[] values, float[][] vectors) {
        this.values = values;
        this.vectors = vectors;
    }

    public static Spectrum of(float[][] symmetric, int count) {
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(symmetric.length, true, true);
        if (!eigen.decompose(Matrices.toEjml(symmetric))) {
            throw new IllegalArgumentException("the eigenvalues do not converge");
        }
        float[] negated = new float[symmetric.length];
        for (int i = 0; i < negated.length; i++) {
            negated[i] = (float) -eigen.getEigenvalue(i).real;
        }
        int[] order = Vectors.smallest(negated, count);
        Spectrum spectrum = new Spectrum(new float[order.length], new float[order.length][symmetric.length]);
        for (int rank = 0; rank < order.length; rank++) {
            spectrum.values[rank] = -negated[order[rank]];
            DMatrixRMaj vector = eigen.getEigenVector(order[rank]);
            for (int i = 0; i < symmetric.length; i++) {
                spectrum.vectors[rank][i] = (float) vector.get(i);
            }
        }
        return spectrum;
    }

    /** The leading spectrum of the scatter of some rows, by subspace iteration: far quicker than all of it. */
    public static Spectrum ofScatter(float[][] rows, int count) {
        float[][] basis = orthonormal(Arrays.copyOf(rows, Math.min(rows.length, count + SPARE_VECTORS)));
        if (basis.length == 0) {
            return new Spectrum(new float[0], basis);
        }
        float[][] scatter = Matrices.scatter(rows, rows[0].length);
        for (int i = 0; i < ITERATIONS && basis.length < rows.length; i++) {
            basis = orthonormal(Matrices.times(basis, scatter));
        }
        Spectrum within = of(Matrices.times(Matrices.times(basis, scatter), Matrices.transposed(basis)), count);
        return new Spectrum(within.values, Matrices.times(within.vectors, basis));
    }

    public float[] values() {
        return values;
    }

    public float[][] vectors() {
        return vectors;
    }

    /** Gram-Schmidt, which drops the rows that add no direction. */
    private static float[][] orthonormal(float[][] rows) {
        List<float[]> basis = new ArrayList<>();
        for (float[] row : rows) {
            float[] rest = row.clone();
            basis.forEach(axis -> Vectors.addScaled(rest, -Vectors.dot(rest, axis), axis));
            float square = Vectors.dot(rest, rest);
            if (square > NEGLIGIBLE * Math.max(1, Vectors.dot(row, row))) {
                basis.add(Vectors.scaled(rest, 1 / Math.sqrt(square)));
            }
        }
        return basis.toArray(float[][]::new);
    }
}
