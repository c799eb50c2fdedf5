package org.bihua.engine.features;

import java.util.List;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.PixelRun;

/** The Sobel gradient of a glyph's pixels, taken at one size whatever the resolution of the scan. */
final class EdgeArrows {
    private static final int SIDE = 52;
    private static final int MARGIN = 2;
    private static final float WEAKEST_EDGE = 0.3f;

    private EdgeArrows() {}

    static Arrows of(List<PixelRun> runs, Box bounds) {
        double scale = SIDE / Math.max(1, bounds.longerSide());
        float[][] cover = new float[(int) (bounds.height() * scale) + 2 * MARGIN + 1]
                [(int) (bounds.width() * scale) + 2 * MARGIN + 1];
        for (PixelRun run : runs) {
            double left = MARGIN + (run.left() - bounds.x()) * scale;
            double top = MARGIN + (run.y() - bounds.y()) * scale;
            fill(cover, (float) left, (float) top, (float) (left + run.length() * scale), (float) (top + scale));
        }
        return gradients(cover);
    }

    private static void fill(float[][] cover, float left, float top, float right, float bottom) {
        for (int y = (int) top; y < bottom; y++) {
            float height = overlap(y, top, bottom);
            for (int x = (int) left; x < right; x++) {
                cover[y][x] += height * overlap(x, left, right);
            }
        }
    }

    private static float overlap(int cell, float from, float to) {
        return (to < cell + 1 ? to : cell + 1) - (from > cell ? from : cell);
    }

    private static Arrows gradients(float[][] cover) {
        Arrows arrows = new Arrows(cover.length * cover[0].length / 2);
        for (int y = 1; y < cover.length - 1; y++) {
            float[] above = cover[y - 1];
            float[] row = cover[y];
            float[] below = cover[y + 1];
            for (int x = 1; x < row.length - 1; x++) {
                float falling = below[x + 1] - above[x - 1];
                float rising = above[x + 1] - below[x - 1];
                float dx = falling + rising + 2 * (row[x + 1] - row[x - 1]);
                float dy = falling - rising + 2 * (below[x] - above[x]);
                if (dx * dx + dy * dy > WEAKEST_EDGE * WEAKEST_EDGE) {
                    arrows.add((float) x / SIDE, (float) y / SIDE, dx, dy);
                }
            }
        }
        return arrows;
    }
}
