package org.bihua.engine.numeric;

import java.util.Arrays;

/**
 * Finds the smallest few of many values. Its loops hardly branch on a value, as a processor cannot predict such
 * branches, and a plain sort would spend more time on them than the distances took.
 */
final class Selection {
    private Selection() {}

    static int[] inOrder(Kernels kernels, float[] values, int count) {
        long[] keys = smallestKeys(kernels, values, count);
        Arrays.sort(keys);
        return indicesOf(keys);
    }

    static int[] unordered(Kernels kernels, float[] values, int count) {
        return indicesOf(smallestKeys(kernels, values, count));
    }

    private static long[] smallestKeys(Kernels kernels, float[] values, int count) {
        int kept = Math.min(count, values.length);
        float limit = limitOf(kernels, values, kept);
        long[] keys = new long[4 * kept];
        int size = 0;
        for (int i = 0; kept > 0 && i < values.length; i++) {
            if (values[i] <= limit) {
                keys = size < keys.length ? keys : Arrays.copyOf(keys, 2 * size);
                keys[size++] = keyOf(values[i], i);
            }
        }
        bringForward(keys, size, kept);
        return Arrays.copyOf(keys, kept);
    }

    /** A value that {@code count} values at least, and seldom many more, do not exceed. */
    private static float limitOf(Kernels kernels, float[] values, int count) {
        int groups = 2 * count;
        if (count == 0 || values.length <= 2 * groups) {
            return Float.POSITIVE_INFINITY;
        }
        float[] minima = Arrays.copyOf(values, groups);
        for (int from = groups; from + groups <= values.length; from += groups) {
            kernels.lowerTo(minima, values, from);
        }
        long[] keys = new long[groups];
        for (int i = 0; i < groups; i++) {
            keys[i] = keyOf(minima[i], i);
        }
        bringForward(keys, groups, count);
        return minima[indexOf(keys[count - 1])];
    }

    /** Quickselect: the {@code count} smallest of some distinct keys come first, and the largest of them last. */
    private static void bringForward(long[] keys, int size, int count) {
        int from = 0;
        int to = size;
        while (to - from > 1 && count > 0) {
            int border = partition(keys, from, to);
            if (border == count - 1) {
                return;
            }
            from = border < count ? border + 1 : from;
            to = border < count ? to : border;
        }
    }

    private static int partition(long[] keys, int from, int to) {
        int middle = (from + to) >>> 1;
        long pivot = keys[middle];
        keys[middle] = keys[to - 1];
        int border = from;
        for (int i = from; i < to - 1; i++) {
            long key = keys[i];
            keys[i] = keys[border];
            keys[border] = key;
            border += (int) ((key - pivot) >>> (Long.SIZE - 1));
        }
        keys[to - 1] = keys[border];
        keys[border] = pivot;
        return border;
    }

    /** Keys are ordered as their values, then as their indices. They are not negative, so no difference overflows. */
    private static long keyOf(float value, int index) {
        int bits = Float.floatToRawIntBits(value);
        long rank = Integer.toUnsignedLong(bits ^ (bits >> (Integer.SIZE - 1) | Integer.MIN_VALUE));
        return rank << (Integer.SIZE - 1) | index;
    }

    private static int indexOf(long key) {
        return (int) key & Integer.MAX_VALUE;
    }

    private static int[] indicesOf(long[] keys) {
        int[] indices = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            indices[i] = indexOf(keys[i]);
        }
        return indices;
    }
}
