package org.bihua.engine.numeric;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The kernels on the Vector API. It multiplies and adds apart, since {@code fma} crawls on a processor without it. */
final class SimdKernels implements Kernels {
    private static final VectorSpecies<Float> SPECIES =
            FloatVector.SPECIES_PREFERRED.length() > 16 ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    @Override
    public float sum(float[] values) {
        FloatVector sums = FloatVector.zero(SPECIES);
        int i = 0;
        for (int end = SPECIES.loopBound(values.length); i < end; i += LANES) {
            sums = sums.add(load(values, i));
        }
        float sum = total(sums.toArray());
        for (; i < values.length; i++) {
            sum += values[i];
        }
        return sum;
    }

    @Override
    public float dot(float[] a, float[] b) {
        FloatVector sums = FloatVector.zero(SPECIES);
        int i = 0;
        for (int end = SPECIES.loopBound(a.length); i < end; i += LANES) {
            sums = sums.add(load(a, i).mul(load(b, i)));
        }
        float sum = total(sums.toArray());
        for (; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    @Override
    public float[] dots(float[] vector, float[][] rows) {
        float[] products = new float[rows.length];
        int row = 0;
        for (; vector.length % LANES == 0 && row + 4 <= rows.length; row += 4) {
            dotFourRows(products, vector, rows, row);
        }
        for (; row < rows.length; row++) {
            products[row] = dot(vector, rows[row]);
        }
        return products;
    }

    @Override
    public float squaredDistance(float[] a, float[] b) {
        FloatVector sums = FloatVector.zero(SPECIES);
        int i = 0;
        for (int end = SPECIES.loopBound(a.length); i < end; i += LANES) {
            FloatVector difference = load(a, i).sub(load(b, i));
            sums = sums.add(difference.mul(difference));
        }
        float sum = total(sums.toArray());
        for (; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return sum;
    }

    @Override
    public void addScaled(float[] sum, float scale, float[] addend) {
        int i = 0;
        for (int end = SPECIES.loopBound(sum.length); i < end; i += LANES) {
            load(addend, i).mul(scale).add(load(sum, i)).intoArray(sum, i);
        }
        for (; i < sum.length; i++) {
            sum[i] += scale * addend[i];
        }
    }

    @Override
    public void addCombination(float[] sum, float[] weights, float[][] rows) {
        int row = 0;
        for (; row + 4 <= rows.length; row += 4) {
            addFourRows(sum, weights, rows, row);
        }
        for (; row < rows.length; row++) {
            addScaled(sum, weights[row], rows[row]);
        }
    }

    @Override
    public void lowerTo(float[] minima, float[] values, int from) {
        int i = 0;
        for (int end = SPECIES.loopBound(minima.length); i < end; i += LANES) {
            load(minima, i).min(load(values, from + i)).intoArray(minima, i);
        }
        for (; i < minima.length; i++) {
            minima[i] = Math.min(minima[i], values[from + i]);
        }
    }

    /** Four at a time, so that the sum is loaded and stored a quarter as often. */
    private static void addFourRows(float[] sum, float[] weights, float[][] rows, int first) {
        float[] a = rows[first];
        float[] b = rows[first + 1];
        float[] c = rows[first + 2];
        float[] d = rows[first + 3];
        float wa = weights[first];
        float wb = weights[first + 1];
        float wc = weights[first + 2];
        float wd = weights[first + 3];
        int i = 0;
        for (int end = SPECIES.loopBound(sum.length); i < end; i += LANES) {
            FloatVector ab = load(a, i).mul(wa).add(load(b, i).mul(wb));
            FloatVector cd = load(c, i).mul(wc).add(load(d, i).mul(wd));
            ab.add(cd).add(load(sum, i)).intoArray(sum, i);
        }
        for (; i < sum.length; i++) {
            sum[i] += wa * a[i] + wb * b[i] + wc * c[i] + wd * d[i];
        }
    }

    /** Four at a time, so that rows outside the cache are waited for together. */
    private static void dotFourRows(float[] products, float[] vector, float[][] rows, int first) {
        float[] a = rows[first];
        float[] b = rows[first + 1];
        float[] c = rows[first + 2];
        float[] d = rows[first + 3];
        FloatVector sumA = FloatVector.zero(SPECIES);
        FloatVector sumB = sumA;
        FloatVector sumC = sumA;
        FloatVector sumD = sumA;
        for (int i = 0; i < vector.length; i += LANES) {
            FloatVector shared = load(vector, i);
            sumA = sumA.add(shared.mul(load(a, i)));
            sumB = sumB.add(shared.mul(load(b, i)));
            sumC = sumC.add(shared.mul(load(c, i)));
            sumD = sumD.add(shared.mul(load(d, i)));
        }
        products[first] = total(sumA.toArray());
        products[first + 1] = total(sumB.toArray());
        products[first + 2] = total(sumC.toArray());
        products[first + 3] = total(sumD.toArray());
    }

    /**
     * In a fixed order, which {@code reduceLanes} does not promise: a model's bytes must not depend on the JIT. It takes
     * an array, since a vector passed to a method that is not inlined is boxed throughout the loop that made it.
     */
    private static float total(float[] lanes) {
        float even = 0;
        float odd = 0;
        for (int lane = 0; lane < LANES; lane += 2) {
            even += lanes[lane];
            odd += lanes[lane + 1];
        }
        return even + odd;
    }

    private static FloatVector load(float[] values, int from) {
        return FloatVector.fromArray(SPECIES, values, from);
    }
}
