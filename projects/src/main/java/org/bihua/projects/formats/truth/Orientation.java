package org.bihua.projects.formats.truth;

import java.awt.geom.AffineTransform;
import org.bihua.engine.image.GreyImage;

/** How a stored image is turned to be upright: first flipped, then perhaps with rows and columns swapped. */
public record Orientation(boolean flipX, boolean flipY, boolean transpose) {
    public static final Orientation UPRIGHT = new Orientation(false, false, false);

    public static Orientation ofExif(int tag) {
        return switch (tag) {
            case 2 -> new Orientation(true, false, false);
            case 3 -> new Orientation(true, true, false);
            case 4 -> new Orientation(false, true, false);
            case 5 -> new Orientation(false, false, true);
            case 6 -> new Orientation(false, true, true);
            case 7 -> new Orientation(true, true, true);
            case 8 -> new Orientation(true, false, true);
            default -> UPRIGHT;
        };
    }

    /** Takes the pixels of a stored image of this size to their places in the upright one. */
    public AffineTransform transform(int width, int height) {
        AffineTransform turn = transpose ? new AffineTransform(0, 1, 1, 0, 0, 0) : new AffineTransform();
        turn.translate(flipX ? width - 1 : 0, flipY ? height - 1 : 0);
        turn.scale(flipX ? -1 : 1, flipY ? -1 : 1);
        return turn;
    }

    public GreyImage upright(GreyImage stored) {
        if (equals(UPRIGHT)) {
            return stored;
        }
        int width = stored.width();
        int height = stored.height();
        byte[] pixels = new byte[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int grey = stored.grey(flipX ? width - 1 - x : x, flipY ? height - 1 - y : y);
                pixels[transpose ? x * height + y : y * width + x] = (byte) grey;
            }
        }
        return transpose ? GreyImage.of(height, width, pixels) : GreyImage.of(width, height, pixels);
    }
}
