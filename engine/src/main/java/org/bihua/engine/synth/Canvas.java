package org.bihua.engine.synth;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;

/** Pixels that strokes are drawn on with a round nib. */
final class Canvas {
    private static final int PAPER = 250;
    private static final int INK = 40;

    private final int width;
    private final int height;

    private Canvas(int width, int height) {
        this.width = width;
        this.height = height;
    }

    /** A canvas for ink of this size, with a margin all round. */
    static Canvas around(double inkWidth, double inkHeight, double margin) {
        return new Canvas((int) (inkWidth + 2 * margin) + 1, (int) (inkHeight + 2 * margin) + 1);
    }

    Scan scanOf(Region ink) {
        byte[] greys = new byte[width * height];
        Arrays.fill(greys, (byte) PAPER);
        for (int run = 0; run < ink.runCount(); run++) {
            Arrays.fill(greys, ink.runStart(run), ink.runEnd(run), (byte) INK);
        }
        return Scan.of(GreyImage.of(width, height, greys));
    }

    Region pixelsOf(List<Stroke> strokes, double radius) {
        BitSet pixels = new BitSet(width * height);
        for (Stroke stroke : strokes) {
            for (int i = Math.min(1, stroke.size() - 1); i < stroke.size(); i++) {
                int from = Math.max(0, i - 1);
                drawMove(pixels, stroke.x(from), stroke.y(from), stroke.x(i), stroke.y(i), radius);
            }
        }
        return Region.of(pixels);
    }

    /** The nib sweeps a convex shape, so each row of it is one run: between its two round ends and straight sides. */
    private void drawMove(BitSet pixels, double fromX, double fromY, double toX, double toY, double radius) {
        double dx = toX - fromX;
        double dy = toY - fromY;
        double across = radius / Math.sqrt(dx * dx + dy * dy);
        int last = Math.min(height - 1, (int) (Math.max(fromY, toY) + radius - 0.5));
        for (int row = Math.max(0, (int) (Math.min(fromY, toY) - radius + 0.5)); row <= last; row++) {
            double left = width;
            double right = 0;
            for (int side = -1; side <= 1; side += 2) {
                double aboveEnd = row + 0.5 - (side < 0 ? fromY : toY);
                if (Math.abs(aboveEnd) <= radius) {
                    double reach = Math.sqrt(radius * radius - aboveEnd * aboveEnd);
                    left = Math.min(left, (side < 0 ? fromX : toX) - reach);
                    right = Math.max(right, (side < 0 ? fromX : toX) + reach);
                }
                double along = (row + 0.5 - fromY - side * across * dx) / dy;
                if (along >= 0 && along <= 1) {
                    left = Math.min(left, fromX + along * dx - side * across * dy);
                    right = Math.max(right, fromX + along * dx - side * across * dy);
                }
            }
            int start = Math.max(0, (int) (left + 0.5));
            int end = Math.min(width, (int) (right + 0.5));
            if (start < end) {
                pixels.set(row * width + start, row * width + end);
            }
        }
    }
}
