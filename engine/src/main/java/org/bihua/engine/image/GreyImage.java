package org.bihua.engine.image;

/** An immutable image of one byte a pixel, row by row: 0 is black and 255 is white. */
public final class GreyImage {
    private final int width;
    private final int height;
    private final byte[] pixels;

    private GreyImage(int width, int height, byte[] pixels) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    public static GreyImage of(int width, int height, byte[] pixels) {
        if (width < 1 || height < 1 || (long) width * height != pixels.length) {
            throw new IllegalArgumentException(pixels.length + " pixels do not make " + width + " by " + height);
        }
        return new GreyImage(width, height, pixels.clone());
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The grey of the pixel {@code y * width + x}. */
    public int grey(int pixel) {
        return pixels[pixel] & 0xFF;
    }

    public int grey(int x, int y) {
        return grey(y * width + x);
    }

    /** A copy of the pixels. */
    public byte[] pixels() {
        return pixels.clone();
    }
}
