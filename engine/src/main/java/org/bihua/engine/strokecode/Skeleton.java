package org.bihua.engine.strokecode;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.PixelRun;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;

/** A glyph's pixels, thinned to lines one pixel wide by Guo and Hall's two alternating passes. */
final class Skeleton {
    /** A larger glyph is scaled down to this many pixels a side, and a much smaller one up. */
    private static final double MAX_SIDE = 112;

    private static final double MIN_SIDE = 48;
    private static final int MARGIN = 2;
    private static final int NEIGHBOURS = 8;

    /** Whether a pixel goes, by its neighbours: in the two passes, and in a last one that removes steps. */
    private static final boolean[][] REMOVABLE = removable();

    private final Box box;
    private final double scale;
    private final int width;
    private final boolean[] ink;

    /** From a pixel to its neighbours, clockwise from the one above. */
    private final int[] steps;

    private int[] pixels = {};
    private double strokeWidth;

    private Skeleton(Box box) {
        this.box = box;
        double side = box.longerSide();
        scale = side > MAX_SIDE ? MAX_SIDE / side : Math.ceil(MIN_SIDE / side);
        width = (int) Math.ceil(box.width() * scale) + 2 * MARGIN;
        ink = new boolean[width * ((int) Math.ceil(box.height() * scale) + 2 * MARGIN)];
        steps = new int[] {-width, 1 - width, 1, width + 1, width, width - 1, -1, -width - 1};
    }

    static Skeleton of(Scan scan, Region glyph) {
        Skeleton skeleton = new Skeleton(scan.boundsOf(glyph));
        scan.runsOf(glyph).forEach(skeleton::paint);
        skeleton.fillPinholes();
        skeleton.thin();
        return skeleton;
    }

    private void paint(PixelRun run) {
        int left = MARGIN + (int) ((run.left() - box.x()) * scale);
        int right = Math.max(left + 1, MARGIN + (int) ((run.right() - box.x()) * scale));
        int top = MARGIN + (int) ((run.y() - box.y()) * scale);
        for (int row = top; row < top + Math.max(1, (int) scale); row++) {
            Arrays.fill(ink, row * width + left, row * width + right, true);
        }
    }

    /** A pinhole would thin to a ring, and a notch to a spur. */
    private void fillPinholes() {
        for (int pixel = width; pixel < ink.length - width; pixel++) {
            if (!ink[pixel] && (ink[pixel - 1] || ink[pixel + 1]) && ink[pixel - width] && ink[pixel + width]) {
                ink[pixel] = Integer.bitCount(neighbourhood(pixel)) >= NEIGHBOURS - 1;
            }
        }
    }

    private void thin() {
        pixels = IntStream.range(0, ink.length).filter(pixel -> ink[pixel]).toArray();
        int area = pixels.length;
        int count = area;
        int[] doomed = new int[area];
        for (int pass = 0, idle = 0; idle < 2; pass++) {
            int kept = 0;
            int gone = 0;
            for (int i = 0; i < count; i++) {
                if (REMOVABLE[pass % 2][neighbourhood(pixels[i])]) {
                    doomed[gone++] = pixels[i];
                } else {
                    pixels[kept++] = pixels[i];
                }
            }
            for (int i = 0; i < gone; i++) {
                ink[doomed[i]] = false;
            }
            count = kept;
            idle = gone == 0 ? idle + 1 : 0;
        }
        for (int i = 0; i < count; i++) {
            ink[pixels[i]] = !REMOVABLE[2][neighbourhood(pixels[i])];
        }
        pixels = Arrays.stream(pixels, 0, count).filter(pixel -> ink[pixel]).toArray();
        strokeWidth = area / (pixels.length * scale);
    }

    private static boolean[][] removable() {
        boolean[][] removable = new boolean[3][1 << NEIGHBOURS];
        for (int around = 0; around < 1 << NEIGHBOURS; around++) {
            boolean[] set = new boolean[NEIGHBOURS + 2];
            for (int i = 0; i < set.length; i++) {
                set[i] = (around >> (i % NEIGHBOURS) & 1) == 1;
            }
            int branches = 0;
            int pairs = 0;
            int otherPairs = 0;
            for (int i = 0; i < NEIGHBOURS; i += 2) {
                branches += !set[i] && (set[i + 1] || set[i + 2]) ? 1 : 0;
                pairs += set[i] || set[i + 1] ? 1 : 0;
                otherPairs += set[i + 1] || set[i + 2] ? 1 : 0;
            }
            int fewest = Math.min(pairs, otherPairs);
            boolean edge = branches == 1 && fewest >= 2 && fewest <= 3;
            removable[0][around] = edge && !((set[4] || set[5] || !set[7]) && set[6]);
            removable[1][around] = edge && !((set[0] || set[1] || !set[3]) && set[2]);
            removable[2][around] = branches == 1 && Integer.bitCount(around) >= 2;
        }
        return removable;
    }

    private int neighbourhood(int pixel) {
        int around = 0;
        for (int i = 0; i < NEIGHBOURS; i++) {
            around |= ink[pixel + steps[i]] ? 1 << i : 0;
        }
        return around;
    }

    int[] pixels() {
        return pixels;
    }

    /** One more than the highest pixel number. */
    int capacity() {
        return ink.length;
    }

    int[] neighboursOf(int pixel) {
        int around = neighbourhood(pixel);
        int[] neighbours = new int[Integer.bitCount(around)];
        for (int i = 0; around != 0; around &= around - 1) {
            neighbours[i++] = pixel + steps[Integer.numberOfTrailingZeros(around)];
        }
        return neighbours;
    }

    /** The centre of a pixel, in the sample's coordinates. */
    Point pointOf(int pixel) {
        int row = pixel / width;
        return new Point(box.x() + (pixel % width - MARGIN + 0.5) / scale, box.y() + (row - MARGIN + 0.5) / scale);
    }

    /** The mean width of the strokes before thinning, in the sample's pixels. */
    double strokeWidth() {
        return strokeWidth;
    }
}
