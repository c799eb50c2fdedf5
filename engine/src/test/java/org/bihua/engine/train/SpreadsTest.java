package org.bihua.engine.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.bihua.engine.numeric.Matrices;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsTest {
    private static final int SIZE = 16;
    private static final float[] MEAN = new float[SIZE];
    private static final float[][] NONE = {};

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 40})
    void addingOrTakingOutASampleIsAsIfFromTheStart(int count) {
        Random random = new Random(count);
        float[][] points = new float[count][SIZE];
        for (float[] point : points) {
            for (int i = 0; i < SIZE; i++) {
                point[i] = (float) random.nextGaussian();
            }
        }
        float[] last = points[count - 1];
        float[][] all = Spreads.with(NONE, 0, points, MEAN, SIZE);
        float[][] others = Spreads.with(NONE, 0, Arrays.copyOf(points, count - 1), MEAN, SIZE);

        assertSameCovariance(Spreads.with(others, count - 1, new float[][] {last}, MEAN, SIZE), all);
        assertSameCovariance(Spreads.without(all, count, last, MEAN), others);
    }

    private static void assertSameCovariance(float[][] actual, float[][] expected) {
        float[][] covariance = Matrices.scatter(expected, SIZE);
        for (int row = 0; row < SIZE; row++) {
            assertThat(Matrices.scatter(actual, SIZE)[row]).containsExactly(covariance[row], within(1e-3f));
        }
    }
}
