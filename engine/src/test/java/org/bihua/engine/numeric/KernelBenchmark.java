package org.bihua.engine.numeric;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The SIMD kernels against their scalar twins, at the sizes that the classifier uses. See docs/figures.md. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class KernelBenchmark {
    private static final int FEATURES = 512;
    private static final int DIMENSIONS = 160;
    private static final int CLASSES = 7000;
    private static final int COARSE_DIMENSIONS = 48;
    private static final int SURVIVORS = 160;
    private static final int SCATTERED_ROWS = 128;

    @Param({"true", "false"})
    public boolean simd;

    private final Random random = new Random(1);
    private final float[] features = vector(FEATURES);
    private final float[] point = vector(DIMENSIONS);
    private final float[][] projection = matrix(FEATURES, DIMENSIONS);
    private final float[][] coarseCentres = matrix(COARSE_DIMENSIONS, CLASSES);
    private final float[][] prototypes = matrix(2 * SURVIVORS, DIMENSIONS);
    private final float[][] rows = matrix(SCATTERED_ROWS, FEATURES);
    private final float[][] columns = Matrices.transposed(rows);
    private Kernels kernels;

    @Setup
    public void choose() {
        kernels = simd ? Kernels.fastest() : new ScalarKernels();
    }

    @Benchmark
    public float[] projection() {
        float[] projected = new float[DIMENSIONS];
        kernels.addCombination(projected, features, projection);
        return projected;
    }

    @Benchmark
    public int[] coarseScan() {
        float[] distances = new float[CLASSES];
        kernels.addCombination(distances, point, coarseCentres);
        return Selection.unordered(kernels, distances, SURVIVORS);
    }

    @Benchmark
    public float[] fineScan() {
        return kernels.dots(point, prototypes);
    }

    @Benchmark
    public float[][] scatter() {
        float[][] sum = new float[FEATURES][FEATURES];
        for (int row = 0; row < FEATURES; row++) {
            kernels.addCombination(sum[row], columns[row], rows);
        }
        return sum;
    }

    private float[][] matrix(int height, int width) {
        return Stream.generate(() -> vector(width)).limit(height).toArray(float[][]::new);
    }

    private float[] vector(int length) {
        float[] vector = new float[length];
        for (int i = 0; i < length; i++) {
            vector[i] = random.nextFloat(-1, 1);
        }
        return vector;
    }
}
