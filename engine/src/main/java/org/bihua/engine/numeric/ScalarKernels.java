package org.bihua.engine.numeric;

/** The kernels as plain loops. */
final class ScalarKernels implements Kernels {
    @Override
    public float sum(float[] values) {
        float sum = 0;
        for (float value : values) {
            sum += value;
        }
        return sum;
    }

    @Override
    public float dot(float[] a, float[] b) {
        float sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    @Override
    public float[] dots(float[] vector, float[][] rows) {
        float[] products = new float[rows.length];
        for (int row = 0; row < rows.length; row++) {
            products[row] = dot(vector, rows[row]);
        }
        return products;
    }

    @Override
    public float squaredDistance(float[] a, float[] b) {
        float sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return sum;
    }

    @Override
    public void addScaled(float[] sum, float scale, float[] addend) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += scale * addend[i];
        }
    }

    @Override
    public void addCombination(float[] sum, float[] weights, float[][] rows) {
        for (int row = 0; row < rows.length; row++) {
            addScaled(sum, weights[row], rows[row]);
        }
    }

    @Override
    public void lowerTo(float[] minima, float[] values, int from) {
        for (int i = 0; i < minima.length; i++) {
            minima[i] = Math.min(minima[i], values[from + i]);
        }
    }
}
