package org.bihua.engine.image;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Divides an image by the brightness of its paper, which a morphological closing finds on a coarse grid. */
final class Lighting {
    /** The window of the closing reaches this many cells each way. */
    private static final int REACH = 4;
    /** Paper whose darkest part has this share of the brightest's light is left as it is. */
    private static final double EVEN = 0.93;
    /** What has less than this share of the light is a desk or a lid, and holds no writing. */
    private static final double DIMMEST = 0.27;

    /** Greys above the paper that are kept: enough for noise, too few for the rim of a shadow to pass for paper. */
    private static final int HEADROOM = 12;

    private final GreyImage image;
    private final int cell;
    private final int margin;
    private final int columns;
    private final int rows;
    private final int[] cells;
    private final int[] paper;
    private final int brightest;

    private Lighting(GreyImage image, int window, boolean darkBorders) {
        this.image = image;
        cell = window / (2 * REACH);
        margin = darkBorders ? REACH + 1 : 0;
        columns = (image.width() + cell - 1) / cell + 2 * margin;
        rows = (image.height() + cell - 1) / cell + 2 * margin;
        cells = brightestOfCells();
        // One cell more on the way back, so that the bright side of a sharp edge never spills onto the dark side.
        paper = spread(spread(cells, REACH, 1), REACH + 1, -1);
        brightest = Arrays.stream(paper).max().orElseThrow();
    }

    /** The image on evenly lit paper. Anything dark and wider than {@code window} pixels is shade. */
    static GreyImage evened(GreyImage image, int window) {
        Lighting lighting = new Lighting(image, window, true);
        return lighting.isEven() ? image : lighting.divided();
    }

    /** Whether there is no shade. A narrow dark band along part of an edge does not count: it may be a stroke. */
    static boolean isEven(GreyImage image, int window) {
        Lighting lighting = new Lighting(image, window, false);
        return lighting.isEven() && !lighting.hasDarkSide();
    }

    /** A desk or a scanner's lid darkens a side from corner to corner, which a cropped stroke does not. */
    private boolean hasDarkSide() {
        return isDark(0, 1, columns)
                || isDark((rows - 1) * columns, 1, columns)
                || isDark(0, columns, rows)
                || isDark(columns - 1, columns, rows);
    }

    private boolean isDark(int first, int stride, int count) {
        return count > 2 * REACH && IntStream.range(0, count).allMatch(i -> 2 * cells[first + i * stride] < brightest);
    }

    private boolean isEven() {
        return Arrays.stream(paper).allMatch(grey -> grey >= EVEN * brightest);
    }

    /** The mean of each cell's brightest row: one pixel would be the peak of the noise. */
    private int[] brightestOfCells() {
        int[] greys = new int[columns * rows];
        for (int i = 0; i < greys.length; i++) {
            int left = Math.max(0, Math.min(image.width() - cell, (i % columns - margin) * cell));
            int top = Math.max(0, Math.min(image.height() - cell, (i / columns - margin) * cell));
            int right = Math.min(image.width(), left + cell);
            int best = 0;
            for (int y = top; y < Math.min(image.height(), top + cell); y++) {
                int sum = 0;
                for (int x = left; x < right; x++) {
                    sum += image.grey(x, y);
                }
                best = Math.max(best, sum / (right - left));
            }
            greys[i] = best;
        }
        return greys;
    }

    /** The greatest value in each cell's window, or with a sign of -1 the least. */
    private int[] spread(int[] cells, int reach, int sign) {
        return spread(spread(cells, reach, sign, 1, columns), reach, sign, columns, rows);
    }

    private static int[] spread(int[] cells, int reach, int sign, int stride, int count) {
        int[] spread = new int[cells.length];
        for (int i = 0; i < cells.length; i++) {
            int place = i / stride % count;
            int extreme = sign * cells[i];
            for (int step = Math.max(-reach, -place); step <= Math.min(reach, count - 1 - place); step++) {
                extreme = Math.max(extreme, sign * cells[i + step * stride]);
            }
            spread[i] = sign * extreme;
        }
        return spread;
    }

    private GreyImage divided() {
        int width = image.width();
        float dimmest = (float) Math.max(1, DIMMEST * brightest);
        int lightest = Math.min(Histogram.MAX, brightest + HEADROOM);
        byte[] pixels = new byte[width * image.height()];
        float[] row = new float[columns + 1];
        for (int y = 0; y < image.height(); y++) {
            float down = place(y, rows);
            int above = columns * (int) down;
            int below = Math.min(rows - 1, (int) down + 1) * columns;
            for (int column = 0; column < columns; column++) {
                row[column] = between(paper[above + column], paper[below + column], down);
            }
            for (int x = 0; x < width; x++) {
                float across = place(x, columns);
                float light = between(row[(int) across], row[(int) across + 1], across);
                // The full gain would restore the ink in the shade, but turn its noise into ink too.
                float gain = light < dimmest ? 0 : (float) Math.sqrt(brightest / light);
                int grey = Math.round(brightest - gain * (light - image.grey(x, y)));
                pixels[y * width + x] = (byte) Math.max(0, Math.min(lightest, grey));
            }
        }
        return GreyImage.of(width, image.height(), pixels);
    }

    /** Where a pixel lies among the centres of the cells. */
    private float place(int pixel, int count) {
        return Math.max(0, Math.min(count - 1, (pixel + 0.5f) / cell - 0.5f + margin));
    }

    private static float between(float from, float to, float place) {
        return from + (to - from) * (place - (int) place);
    }
}
