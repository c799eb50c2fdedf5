package org.bihua.engine.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Pixels that touch, if only at corners. {@code right} and {@code bottom} are beyond the last pixel. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and compared by identity.
record Blob(int[] pixels, int left, int top, int right, int bottom) {
    static List<Blob> allOf(BitSet ink, int width) {
        BitSet unseen = (BitSet) ink.clone();
        int[] found = new int[ink.cardinality()];
        List<Blob> blobs = new ArrayList<>();
        for (int seed = unseen.nextSetBit(0); seed >= 0; seed = unseen.nextSetBit(seed)) {
            blobs.add(flood(seed, unseen, width, found));
        }
        return blobs;
    }

    private static Blob flood(int seed, BitSet unseen, int width, int[] found) {
        int left = width;
        int right = 0;
        int bottom = 0;
        int count = 0;
        found[count++] = seed;
        unseen.clear(seed);
        for (int next = 0; next < count; next++) {
            int y = found[next] / width;
            int x = found[next] - y * width;
            left = Math.min(left, x);
            right = Math.max(right, x + 1);
            bottom = Math.max(bottom, y + 1);
            for (int row = Math.max(0, y - 1) * width; row <= (y + 1) * width; row += width) {
                for (int pixel = row + Math.max(0, x - 1); pixel <= row + Math.min(width - 1, x + 1); pixel++) {
                    if (unseen.get(pixel)) {
                        unseen.clear(pixel);
                        found[count++] = pixel;
                    }
                }
            }
        }
        return new Blob(Arrays.copyOf(found, count), left, seed / width, right, bottom);
    }

    /** The mean width of the blobs' strokes: their area over half their outline. */
    static double strokeWidth(List<Blob> blobs, BitSet ink, int width) {
        double area = 0;
        double edges = 0;
        for (Blob blob : blobs) {
            area += blob.area();
            for (int pixel : blob.pixels) {
                edges += (ink.get(pixel + 1) ? 0 : 1) + (ink.get(pixel + width) ? 0 : 1);
            }
        }
        return area / Math.max(1, edges);
    }

    int area() {
        return pixels.length;
    }

    int longerSide() {
        return Math.max(right - left, bottom - top);
    }

    /** Whether any of its pixels is. */
    boolean isDarkerThan(double grey, GreyImage image) {
        return Arrays.stream(pixels).anyMatch(pixel -> image.grey(pixel) < grey);
    }

    void eraseFrom(BitSet ink) {
        for (int pixel : pixels) {
            ink.clear(pixel);
        }
    }
}
