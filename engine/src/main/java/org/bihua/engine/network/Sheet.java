package org.bihua.engine.network;

import java.util.function.DoubleUnaryOperator;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.image.InkDepth;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.PixelRun;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;

/** Clean paper to show the network. Writing is copied to it without its rules, shadows and neighbours. */
final class Sheet {
    private static final int PAPER = 255;
    private static final int INK = 25;

    /** Half the width of the line that a tablet's ink is drawn with, in pixels. */
    private static final double NIB = 1;

    private final int width;
    private final int height;
    private final float[] darkness;

    /** A row. */
    Sheet(double width) {
        this(width, Network.HEIGHT);
    }

    Sheet(double width, double height) {
        this.width = (int) Math.ceil(width);
        this.height = (int) Math.ceil(height);
        darkness = new float[this.width * this.height];
    }

    /**
     * Copies some writing.
     *
     * @param left the writing's x that goes to the sheet's left edge
     * @param middle for each x of the writing, the y that goes to the sheet's middle
     */
    void copy(Handwriting handwriting, Region region, double scale, double left, DoubleUnaryOperator middle) {
        Curves.Coordinate newX = (x, y) -> scale * (x - left);
        Curves.Coordinate newY = (x, y) -> height / 2.0 + scale * (y - middle.applyAsDouble(x));
        if (handwriting instanceof Ink ink) {
            ink.strokesOf(region).forEach(stroke -> draw(Curves.mapped(stroke, newX, newY)));
        } else if (handwriting instanceof Scan scan) {
            for (PixelRun run : scan.runsOf(region)) {
                double x = run.left();
                fill(newX.at(x, run.y()), newY.at(x, run.y()), scale * (run.right() - x), scale, 1);
            }
        }
    }

    /** Copies one glyph to the middle of the sheet. A scanned one keeps its shades. */
    void centre(Handwriting handwriting, Region glyph, double scale) {
        Box box = handwriting.boundsOf(glyph);
        double left = box.centreX() - width / scale / 2;
        if (!(handwriting instanceof Scan scan)) {
            copy(handwriting, glyph, scale, left, x -> box.centreY());
            return;
        }
        InkDepth depth = new InkDepth(
                scan.image(), (int) box.x(), (int) box.y(), (int) box.width(), (int) box.height(), glyph::contains);
        for (PixelRun run : scan.runsOf(glyph)) {
            double top = height / 2.0 + scale * (run.y() - box.centreY());
            for (int x = run.left(); x < run.right(); x++) {
                fill(scale * (x - left), top, scale, scale, depth.at(x, run.y()));
            }
        }
    }

    GreyImage image() {
        byte[] pixels = new byte[darkness.length];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (byte) Math.round(PAPER - (PAPER - INK) * Math.min(1, darkness[i]));
        }
        return GreyImage.of(width, height, pixels);
    }

    /** Darkens each pixel by the share of it that a rectangle covers. */
    private void fill(double left, double top, double wide, double tall, double depth) {
        for (int y = Math.max(0, (int) top); y < Math.min(height, top + tall); y++) {
            for (int x = Math.max(0, (int) left); x < Math.min(width, left + wide); x++) {
                darkness[y * width + x] += (float) (depth * overlap(x, left, wide) * overlap(y, top, tall));
            }
        }
    }

    private static double overlap(int pixel, double start, double length) {
        return Math.min(pixel + 1, start + length) - Math.max(pixel, start);
    }

    private void draw(Stroke stroke) {
        for (int to = 0; to < stroke.size(); to++) {
            int from = Math.max(0, to - 1);
            drawMove(stroke.x(from), stroke.y(from), stroke.x(to), stroke.y(to));
        }
    }

    private void drawMove(double fromX, double fromY, double toX, double toY) {
        double reach = NIB + 0.5;
        double right = Math.min(width, Math.max(fromX, toX) + reach);
        double bottom = Math.min(height, Math.max(fromY, toY) + reach);
        for (int y = (int) Math.max(0, Math.min(fromY, toY) - reach); y < bottom; y++) {
            for (int x = (int) Math.max(0, Math.min(fromX, toX) - reach); x < right; x++) {
                double away = Curves.distance(x + 0.5 - fromX, y + 0.5 - fromY, toX - fromX, toY - fromY);
                darkness[y * width + x] = (float) Math.max(darkness[y * width + x], reach - away);
            }
        }
    }
}
