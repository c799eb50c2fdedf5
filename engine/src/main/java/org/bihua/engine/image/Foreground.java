package org.bihua.engine.image;

import java.util.BitSet;

/** Tells ink from paper. */
public final class Foreground {
    /** Ink ends this far from its mean grey towards the paper's; beyond halfway, so that faint strokes stay whole. */
    private static final double EDGE = 0.7;

    private static final int MIN_CONTRAST = 24;

    private Foreground() {}

    /** The pixels, numbered {@code y * width + x}, that hold writing. */
    public static BitSet of(GreyImage image) {
        int size = image.width() * image.height();
        long[] histogram = new long[256];
        for (int pixel = 0; pixel < size; pixel++) {
            histogram[image.grey(pixel)]++;
        }
        double threshold = threshold(histogram, size);
        BitSet ink = new BitSet(size);
        for (int pixel = 0; pixel < size; pixel++) {
            if (image.grey(pixel) < threshold) {
                ink.set(pixel);
            }
        }
        return ink;
    }

    /** Splits the greys in two by Otsu's method. */
    private static double threshold(long[] histogram, int size) {
        double total = 0;
        for (int grey = 0; grey < 256; grey++) {
            total += (double) grey * histogram[grey];
        }
        double darkCount = 0;
        double darkSum = 0;
        double bestSpread = 0;
        double threshold = 0;
        for (int grey = 0; grey < 255; grey++) {
            darkCount += histogram[grey];
            darkSum += (double) grey * histogram[grey];
            double dark = darkSum / darkCount;
            double contrast = (total - darkSum) / (size - darkCount) - dark;
            double spread = darkCount * (size - darkCount) * contrast * contrast;
            if (spread > bestSpread && contrast >= MIN_CONTRAST) {
                bestSpread = spread;
                threshold = dark + EDGE * contrast;
            }
        }
        return threshold;
    }
}
