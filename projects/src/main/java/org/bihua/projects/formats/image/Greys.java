package org.bihua.projects.formats.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.util.Arrays;
import org.bihua.engine.image.GreyImage;

/** Turns a decoded image grey, and puts paper behind what is transparent. */
final class Greys {
    private static final int WHITE = 255;
    /** Ink this light would vanish on white paper, so it gets black. */
    private static final int LIGHT_INK = 200;

    private final int width;
    private final int height;
    private final byte[] pixels;
    private int paper = WHITE;
    private int deepWhite = 0xFFFF;
    private int brightestDeep;
    private int filled;
    private long cover;
    private long light;

    Greys(int width, int height) {
        this.width = width;
        this.height = height;
        pixels = new byte[width * height];
    }

    /** Takes the next rows. */
    void add(BufferedImage band) {
        for (int y = 0; y < band.getHeight(); y++) {
            for (int argb : argbRow(band, y)) {
                int alpha = argb >>> 24;
                int shown = luma(argb) * alpha;
                pixels[filled++] = (byte) ((shown + paper * (WHITE - alpha)) / WHITE);
                cover += alpha;
                light += shown;
            }
        }
    }

    /** Whether the rows must be added again, as only the whole image could show how to take them. */
    boolean startsOver() {
        if (light > LIGHT_INK * cover && 2 * cover < (long) WHITE * pixels.length) {
            paper = 0;
        } else if (brightestDeep > 0 && brightestDeep < deepWhite / 4) {
            // A scanner's 10 to 14 bits, stored in 16.
            deepWhite = 2 * Integer.highestOneBit(brightestDeep) - 1;
        } else {
            return false;
        }
        filled = 0;
        return true;
    }

    GreyImage image() {
        return GreyImage.of(width, height, pixels);
    }

    private int[] argbRow(BufferedImage image, int y) {
        int width = image.getWidth();
        ColorModel model = image.getColorModel();
        ColorSpace space = model.getColorSpace();
        boolean grey = space.getType() == ColorSpace.TYPE_GRAY;
        // getRGB is slow, and it takes grey for linear light and brightens it.
        if (!(model instanceof ComponentColorModel)
                || !(grey || space.isCS_sRGB())
                || model.getComponentSize(0) > Short.SIZE) {
            return image.getRGB(0, y, width, 1, null, 0, width);
        }
        int bands = model.getNumComponents();
        int max = (1 << model.getComponentSize(0)) - 1;
        int[] samples = image.getRaster().getPixels(0, y, width, 1, (int[]) null);
        boolean deep = model.getComponentSize(0) == Short.SIZE && !model.hasAlpha();
        if (deep) {
            brightestDeep = Arrays.stream(samples).reduce(brightestDeep, Math::max);
        }
        if (max != WHITE) {
            int white = deep ? deepWhite : max;
            Arrays.setAll(samples, i -> samples[i] * WHITE / white);
        }
        int step = grey ? 0 : 1;
        int[] row = new int[width];
        for (int x = 0; x < width; x++) {
            int red = x * bands;
            int alpha = model.hasAlpha() ? samples[red + bands - 1] : WHITE;
            row[x] = alpha << 24 | samples[red] << 16 | samples[red + step] << 8 | samples[red + 2 * step];
        }
        return row;
    }

    /** By the weights of ITU-R BT.601, in 256ths. */
    private static int luma(int argb) {
        return (77 * (argb >> 16 & 0xFF) + 150 * (argb >> 8 & 0xFF) + 29 * (argb & 0xFF)) >> 8;
    }
}
