package org.bihua.studio.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.sample.Box;
import org.bihua.studio.ui.Caches;

/** An image at full size, half size and so on, painted from tiles: a graphics card takes no very large texture. */
final class Pyramid {
    private static final int TILE = 512;
    private static final int TILES_KEPT = 96;
    private static final int COARSEST = 12;
    private static final int MID_GREY = 110;
    private static final double BRIGHT_PAPER = 215;
    private static final double WHITE = 255;
    private static final double LEAST_GAMMA = 0.4;

    private final List<GreyImage> levels = new ArrayList<>();
    private final Map<Tile, Image> tiles = Caches.keeping(TILES_KEPT);
    private final boolean dark;

    /** The colour of each grey. Dim paper, as in a photo, is lightened so that tints show on it; nothing is clipped. */
    private final int[] shades;

    Pyramid(GreyImage image) {
        GreyImage level = image;
        levels.add(level);
        while (Math.max(level.width(), level.height()) > TILE) {
            level = halved(level);
            levels.add(level);
        }
        double mean = IntStream.range(0, level.width() * level.height())
                .map(level::grey)
                .average()
                .orElseThrow();
        dark = mean < MID_GREY;
        double gamma = dark || mean >= BRIGHT_PAPER
                ? 1
                : Math.max(LEAST_GAMMA, Math.log(BRIGHT_PAPER / WHITE) / Math.log(mean / WHITE));
        shades = IntStream.rangeClosed(0, (int) WHITE)
                .map(grey -> 0xFF000000 | 0x010101 * (int) Math.round(WHITE * Math.pow(grey / WHITE, gamma)))
                .toArray();
    }

    /** Whether this is light writing on dark paper. */
    boolean isDark() {
        return dark;
    }

    /** How often an image can be halved and still have a pixel for each of the screen's. */
    static int levelFor(Viewport view) {
        return (int) Math.max(0, Math.min(COARSEST, -Math.log(view.scale()) / Math.log(2)));
    }

    void paint(GraphicsContext g, Viewport view, Box screen) {
        int level = Math.min(levels.size() - 1, levelFor(view));
        GreyImage image = levels.get(level);
        int step = 1 << level;
        for (int top = 0; top < image.height(); top += TILE) {
            for (int left = 0; left < image.width(); left += TILE) {
                // A pixel of overlap hides the seams, and so does filling whole pixels of the screen.
                int width = Math.min(TILE + 1, image.width() - left);
                int height = Math.min(TILE + 1, image.height() - top);
                Box place = view.toScreen(new Box(left * step, top * step, width * step, height * step));
                if (Boxes.meet(place, screen)) {
                    Image tile = tiles.computeIfAbsent(new Tile(level, left, top, width, height), this::render);
                    double x = Math.floor(place.x());
                    double y = Math.floor(place.y());
                    g.drawImage(tile, x, y, Math.ceil(place.right()) - x, Math.ceil(place.bottom()) - y);
                }
            }
        }
    }

    private Image render(Tile tile) {
        GreyImage source = levels.get(tile.level());
        int[] pixels = new int[tile.width() * tile.height()];
        for (int y = 0; y < tile.height(); y++) {
            for (int x = 0; x < tile.width(); x++) {
                pixels[y * tile.width() + x] = shades[source.grey(tile.left() + x, tile.top() + y)];
            }
        }
        WritableImage image = new WritableImage(tile.width(), tile.height());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        tile.width(),
                        tile.height(),
                        PixelFormat.getIntArgbPreInstance(),
                        pixels,
                        0,
                        tile.width());
        return image;
    }

    private static GreyImage halved(GreyImage image) {
        int width = (image.width() + 1) / 2;
        int height = (image.height() + 1) / 2;
        byte[] pixels = new byte[width * height];
        for (int y = 0; y < height; y++) {
            int below = Math.min(2 * y + 1, image.height() - 1);
            for (int x = 0; x < width; x++) {
                int right = Math.min(2 * x + 1, image.width() - 1);
                int sum = image.grey(2 * x, 2 * y)
                        + image.grey(right, 2 * y)
                        + image.grey(2 * x, below)
                        + image.grey(right, below);
                pixels[y * width + x] = (byte) (sum / 4);
            }
        }
        return GreyImage.of(width, height, pixels);
    }

    private record Tile(int level, int left, int top, int width, int height) {}
}
