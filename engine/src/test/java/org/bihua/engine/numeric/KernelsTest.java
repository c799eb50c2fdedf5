package org.bihua.engine.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class KernelsTest {
    private final Kernels simd = Kernels.fastest();
    private final Kernels scalar = new ScalarKernels();

    @Property(tries = 200, seed = "1")
    void simdAgreesWithItsScalarTwin(
            @ForAll long seed, @ForAll @IntRange(max = 200) int length, @ForAll @IntRange(max = 11) int rowCount) {
        Random random = new Random(seed);
        float[] a = vector(length, random);
        float[] b = vector(length, random);
        float[] longer = vector(length + 3, random);
        float[] weights = vector(rowCount, random);
        float[][] rows =
                Stream.generate(() -> vector(length, random)).limit(rowCount).toArray(float[][]::new);
        Function<Kernels, float[]> results =
                kernels -> new float[] {kernels.sum(a), kernels.dot(a, b), kernels.squaredDistance(a, b)};
        Function<Kernels, float[]> sums = kernels -> {
            float[] sum = a.clone();
            kernels.addScaled(sum, 0.5f, b);
            kernels.addCombination(sum, weights, rows);
            kernels.lowerTo(sum, longer, 3);
            return sum;
        };

        assertThat(simd).isNotInstanceOf(ScalarKernels.class);
        assertThat(results.apply(simd)).containsExactly(results.apply(scalar), within(1e-3f));
        assertThat(sums.apply(simd)).containsExactly(sums.apply(scalar), within(1e-4f));
    }

    @Property(tries = 100, seed = "1")
    void dotsAgreeWithTheirScalarTwin(
            @ForAll long seed, @ForAll @IntRange(max = 20) int eighths, @ForAll @IntRange(max = 11) int rowCount) {
        Random random = new Random(seed);
        float[] vector = vector(8 * eighths, random);
        float[][] rows = Stream.generate(() -> vector(vector.length, random))
                .limit(rowCount)
                .toArray(float[][]::new);

        assertThat(simd.dots(vector, rows)).containsExactly(scalar.dots(vector, rows), within(1e-3f));
    }

    @Property(tries = 100, seed = "1")
    void smallestAgreesWithSorting(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 500) int length,
            @ForAll @IntRange(min = 1, max = 30) int count) {
        float[] values = vector(length, new Random(seed));
        int[] sorted = IntStream.range(0, length)
                .boxed()
                .sorted(Comparator.comparing(i -> values[i]))
                .limit(count)
                .mapToInt(i -> i)
                .toArray();

        assertThat(Vectors.smallest(values, count)).containsExactly(sorted);
        assertThat(Vectors.smallestUnordered(values, count)).containsExactlyInAnyOrder(sorted);
    }

    private static float[] vector(int length, Random random) {
        float[] vector = new float[length];
        for (int i = 0; i < length; i++) {
            vector[i] = random.nextFloat(-1, 1);
        }
        return vector;
    }
}
