package org.bihua.projects.reports;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.sample.Box;

/** Parts of a scan as ink without paper, so that they can be shown in the colours of either theme. */
final class Stencil {
    private static final double DENSITY = 1.5;
    private static final int BITS = 2;
    private static final int LEVELS = 1 << BITS;

    private final BufferedImage picture;

    Stencil(double width, double height) {
        byte[] black = new byte[LEVELS];
        byte[] opacity = new byte[LEVELS];
        for (int level = 0; level < LEVELS; level++) {
            opacity[level] = (byte) (255 * level / (LEVELS - 1));
        }
        picture = new BufferedImage(
                (int) Math.ceil(DENSITY * width),
                (int) Math.ceil(DENSITY * height),
                BufferedImage.TYPE_BYTE_BINARY,
                new IndexColorModel(BITS, LEVELS, black, black, black, opacity));
    }

    void copy(GreyImage image, Box from, Box to) {
        int left = (int) (DENSITY * to.x());
        int top = (int) (DENSITY * to.y());
        int width = (int) Math.max(1, DENSITY * to.width());
        int height = (int) Math.max(1, DENSITY * to.height());
        double stepX = from.width() / width;
        double stepY = from.height() / height;
        double[] greys = new double[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                greys[y * width + x] = meanOf(image, new Box(from.x() + x * stepX, from.y() + y * stepY, stepX, stepY));
            }
        }
        picture.getRaster().setSamples(left, top, width, height, 0, levelsOf(greys));
    }

    byte[] png() {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(picture, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }

    /** Most of a glyph's box is paper, light or dark, and the ink is what differs from it most. */
    private static int[] levelsOf(double[] greys) {
        double[] sorted = Arrays.stream(greys).sorted().toArray();
        double median = sorted[sorted.length / 2];
        double darkest = sorted[0];
        double lightest = sorted[sorted.length - 1];
        boolean darkInk = median - darkest >= lightest - median;
        double ink = darkInk ? sorted[sorted.length / 50] : sorted[sorted.length - 1 - sorted.length / 50];
        double paper = darkInk ? sorted[sorted.length * 3 / 4] : sorted[sorted.length / 4];
        double contrast = ink == paper ? (darkInk ? darkest : lightest) - paper : ink - paper;
        return Arrays.stream(greys)
                .map(grey -> contrast == 0 ? 1 : (grey - paper) / contrast)
                .mapToInt(share -> (int) Math.round((LEVELS - 1) * Math.max(0, Math.min(1, share))))
                .toArray();
    }

    private static double meanOf(GreyImage image, Box area) {
        int left = Math.min(image.width() - 1, (int) area.x());
        int top = Math.min(image.height() - 1, (int) area.y());
        int right = Math.max(left + 1, Math.min(image.width(), (int) Math.ceil(area.right())));
        int bottom = Math.max(top + 1, Math.min(image.height(), (int) Math.ceil(area.bottom())));
        double sum = 0;
        for (int y = top; y < bottom; y++) {
            for (int x = left; x < right; x++) {
                sum += image.grey(x, y);
            }
        }
        return sum / ((right - left) * (bottom - top));
    }
}
