package org.bihua.studio.canvas;

import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.PixelRun;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;

/** Some pixels of a scan in one colour, on nothing. {@code box} is where the image belongs in the scan. */
record Mask(Image image, Box box) {
    /**
     * Shrinks a region by {@code leastStep}, or further until it is no longer than {@code longest}. Each pixel is as
     * opaque as the share of ink in it.
     */
    static Mask of(Scan scan, Region region, Color colour, int leastStep, int longest) {
        Box box = scan.boundsOf(region);
        int step = (int) Math.max(leastStep, Math.ceil(box.longerSide() / longest));
        int width = (int) Math.max(1, Math.ceil(box.width() / step));
        int height = (int) Math.max(1, Math.ceil(box.height() / step));
        int[] pixels = new int[width * height];
        for (PixelRun run : scan.runsOf(region)) {
            int row = (run.y() - (int) box.y()) / step * width;
            int from = run.left() - (int) box.x();
            int to = run.right() - (int) box.x();
            for (int cell = from / step; cell * step < to; cell++) {
                pixels[row + cell] += Math.min(to, (cell + 1) * step) - Math.max(from, cell * step);
            }
        }
        int rgb = level(colour.getRed()) << 16 | level(colour.getGreen()) << 8 | level(colour.getBlue());
        double opacity = colour.getOpacity() / (step * step);
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = pixels[i] == 0 ? 0 : level(opacity * pixels[i]) << 24 | rgb;
        }
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return new Mask(image, new Box(box.x(), box.y(), width * step, height * step));
    }

    private static int level(double share) {
        return (int) Math.round(255 * share);
    }
}
