package org.bihua.engine.image;

import java.util.BitSet;

/** An image made dark on evenly lit paper, and the greys that tell its ink. */
record Page(GreyImage image, Levels levels) {
    /** Above this much noise, in greys, smoothing gains more than it blurs. */
    private static final double ROUGH = 5;

    private static final int MIN_WINDOW = 32;
    /** No stroke is wider than this share of the image's shorter side. */
    private static final int WIDEST_STROKE = 3;

    private static final int WINDOW_IN_STROKES = 10;
    private static final int MAX_WINDOWS_A_SIDE = 40;

    static Page of(GreyImage original) {
        GreyImage image = Polarity.darkOnLight(Levels.noiseOf(original) > ROUGH ? smoothed(original) : original);
        int side = Math.min(image.width(), image.height());
        int wide = Math.max(MIN_WINDOW, side / WIDEST_STROKE);
        Page first = lit(side < Levels.MIN_SIDE || Lighting.isEven(image, wide) ? image : Lighting.evened(image, wide));
        if (wide < 2 * MIN_WINDOW) {
            return first;
        }
        // Once the strokes are known to be thin, a smaller window can follow shadows and the edge of the sheet.
        int narrow = Math.max(Math.max(MIN_WINDOW, side / MAX_WINDOWS_A_SIDE), WINDOW_IN_STROKES * first.medianRun());
        return 2 * narrow > wide ? first : lit(Lighting.evened(image, narrow));
    }

    int width() {
        return image.width();
    }

    int height() {
        return image.height();
    }

    /** Every pixel that is dark enough. */
    BitSet ink() {
        int size = width() * height();
        double edge = levels.edge();
        BitSet ink = new BitSet(size);
        for (int pixel = 0; pixel < size; pixel++) {
            if (image.grey(pixel) < edge) {
                ink.set(pixel);
            }
        }
        return ink;
    }

    private int medianRun() {
        BitSet ink = ink();
        Histogram lengths = new Histogram();
        for (int from = ink.nextSetBit(0); from >= 0; ) {
            int to = ink.nextClearBit(from);
            lengths.add(to - from);
            from = ink.nextSetBit(to);
        }
        return lengths.quantile(0.5);
    }

    private static Page lit(GreyImage image) {
        return new Page(image, Levels.of(image));
    }

    /** A 3 by 3 binomial filter. */
    private static GreyImage smoothed(GreyImage image) {
        int width = image.width();
        int height = image.height();
        byte[] pixels = new byte[width * height];
        int[] sums = new int[width];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                sums[x] = image.grey(x, Math.max(0, y - 1))
                        + 2 * image.grey(x, y)
                        + image.grey(x, Math.min(height - 1, y + 1));
            }
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] =
                        (byte) ((sums[Math.max(0, x - 1)] + 2 * sums[x] + sums[Math.min(width - 1, x + 1)] + 8) / 16);
            }
        }
        return GreyImage.of(width, height, pixels);
    }
}
