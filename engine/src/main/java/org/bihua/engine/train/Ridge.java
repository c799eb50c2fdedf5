package org.bihua.engine.train;

import org.bihua.engine.numeric.Matrices;

/** Ridge regression. */
final class Ridge {
    private Ridge() {}

    /** The matrix that best takes each input row to its output row, held near zero by the ridge. One row at least. */
    static float[][] fit(float[][] inputs, float[][] outputs, double ridge) {
        int size = inputs[0].length;
        float[][] cross = new float[size][outputs[0].length];
        Matrices.addOuterProducts(cross, inputs, outputs);
        float[][] root = Matrices.whitening(Matrices.plusDiagonal(Matrices.scatter(inputs, size), ridge));
        return Matrices.times(root, Matrices.times(Matrices.transposed(root), cross));
    }
}
