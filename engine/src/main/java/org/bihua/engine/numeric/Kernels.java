package org.bihua.engine.numeric;

/** The loops where nearly all the time goes. The arrays of one call have matching lengths. */
interface Kernels {
    float sum(float[] values);

    float dot(float[] a, float[] b);

    /** The dot product of a vector with each row. */
    float[] dots(float[] vector, float[][] rows);

    float squaredDistance(float[] a, float[] b);

    /** {@code sum += scale * addend}. */
    void addScaled(float[] sum, float scale, float[] addend);

    /** {@code sum += weights[i] * rows[i]}, for every row. */
    void addCombination(float[] sum, float[] weights, float[][] rows);

    /** Lowers each of the minima to the value in its place, counted from {@code values[from]}, if that is less. */
    void lowerTo(float[] minima, float[] values, int from);

    /** SIMD where the JVM was started with {@code --add-modules jdk.incubator.vector}, else plain loops. */
    static Kernels fastest() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return new ScalarKernels();
        }
        try {
            return Class.forName(Kernels.class.getPackageName() + ".SimdKernels")
                    .asSubclass(Kernels.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the engine was built without its SIMD kernels", e);
        }
    }
}
