package org.bihua.projects.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DeltaTest {
    @Test
    void anyValueComesBackFromAnyBase() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            byte[] base = value(random, random.nextInt(300), 1 + random.nextInt(255));
            byte[] value = base;
            for (int changes = random.nextInt(6); changes > 0; changes--) {
                value = spliced(value, random);
            }

            byte[] stored = Delta.of(value, base);

            assertThat(Delta.apply(stored, base)).isEqualTo(value);
            assertThat(stored.length).isLessThanOrEqualTo(value.length);
        }
    }

    @Test
    void aFewChangesToALargeValueTakeAFewBytes() {
        Random random = new Random(2);
        byte[] base = value(random, 500_000, 255);

        assertThat(Delta.of(spliced(spliced(base, random), random), base)).hasSizeLessThan(70);
    }

    /** As in an annotation, the first byte is not zero. */
    private static byte[] value(Random random, int length, int symbols) {
        byte[] value = new byte[length + 1];
        IntStream.range(0, value.length).forEach(at -> value[at] = (byte) (at == 0 ? 2 : random.nextInt(symbols)));
        return value;
    }

    private static byte[] spliced(byte[] value, Random random) {
        int from = 1 + random.nextInt(value.length);
        int to = Math.min(value.length, from + random.nextInt(20));
        byte[] inserted = value(random, random.nextInt(20), 255);
        return ByteBuffer.allocate(from + inserted.length + value.length - to)
                .put(value, 0, from)
                .put(inserted)
                .put(value, to, value.length - to)
                .array();
    }
}
