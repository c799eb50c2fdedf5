package org.bihua.engine.starter;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.sample.Scan;

/** Prints characters as scans. */
final class Typeface {
    private static final int EM = 96;
    private static final int SIDE = 128;
    private static final int BASELINE = 100;

    private final Font font;

    private Typeface(Font font) {
        this.font = font;
    }

    /** The font of a file, or of a collection's fonts the one for simplified Chinese. */
    static Typeface read(Path file) throws IOException {
        try {
            Font[] fonts = Font.createFonts(file.toFile());
            Font font = Arrays.stream(fonts)
                    .filter(each -> each.getFontName(Locale.ROOT).contains(" SC"))
                    .findFirst()
                    .orElse(fonts[0]);
            return new Typeface(font.deriveFont((float) EM));
        } catch (FontFormatException | IOException e) {
            throw new IOException(file + " cannot be read as a font", e);
        }
    }

    Scan print(String character) {
        if (font.canDisplayUpTo(character) >= 0) {
            throw new IllegalArgumentException(font.getFontName(Locale.ROOT) + " lacks " + character);
        }
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, SIDE, SIDE);
        graphics.setColor(Color.BLACK);
        graphics.fill(font.createGlyphVector(graphics.getFontRenderContext(), character)
                .getOutline((SIDE - EM) / 2f, BASELINE));
        graphics.dispose();
        return Scan.of(
                GreyImage.of(SIDE, SIDE, ((DataBufferByte) image.getRaster().getDataBuffer()).getData()));
    }
}
