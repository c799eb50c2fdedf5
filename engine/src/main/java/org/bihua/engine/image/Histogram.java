package org.bihua.engine.image;

import java.util.Arrays;

/** Counts of values from 0 to 255. A greater value counts as 255. */
final class Histogram {
    static final int MAX = 255;

    private final int[] counts = new int[MAX + 1];

    /** The greys of a rectangle of pixels, which may reach beyond the image's right and bottom. */
    static Histogram of(GreyImage image, int left, int top, int width, int height) {
        Histogram histogram = new Histogram();
        int right = Math.min(image.width(), left + width);
        for (int y = top; y < Math.min(image.height(), top + height); y++) {
            for (int x = left; x < right; x++) {
                histogram.counts[image.grey(x, y)]++;
            }
        }
        return histogram;
    }

    static Histogram of(GreyImage image) {
        return of(image, 0, 0, image.width(), image.height());
    }

    void add(int value) {
        counts[Math.min(MAX, value)]++;
    }

    int count(int value) {
        return counts[value];
    }

    /** The least value that this share of all do not exceed. */
    int quantile(double share) {
        double left = share * Arrays.stream(counts).sum();
        int value = 0;
        while (value < MAX && counts[value] < left) {
            left -= counts[value++];
        }
        return value;
    }
}
