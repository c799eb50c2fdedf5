package org.bihua.projects.exports;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Arrays;
import java.util.List;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;

/** Ink as black lines on white, at a size that suits recognizers whatever its coordinates are. */
final class Drawing {
    private static final double GLYPH_PIXELS = 64;
    private static final float PEN = 3;
    private static final int MARGIN = 8;

    /** Ink that lies very far apart is drawn smaller, so that its image still fits in memory. */
    private static final double MAX_PIXELS = 16_000_000;

    private static final double MAX_SIDE = 30_000;
    private static final int HALF_COVERED = 128;

    private final Ink ink;
    private final Box extent;
    private final double scale;
    private final Rectangle sheet;

    /** {@code glyphSide} is how large a usual glyph is in the ink's coordinates. */
    Drawing(Ink ink, double glyphSide) {
        this.ink = ink;
        extent = ink.extent();
        double fitting =
                Math.min(MAX_SIDE / extent.longerSide(), Math.sqrt(MAX_PIXELS / (extent.width() * extent.height())));
        scale = extent.longerSide() == 0 ? 1 : Math.min(GLYPH_PIXELS / glyphSide, fitting);
        sheet = new Rectangle(
                (int) Math.round(x(extent.right())) + MARGIN, (int) Math.round(y(extent.bottom())) + MARGIN);
    }

    Scan scan() {
        return Scan.of(GreyImage.of(sheet.width, sheet.height, draw(ink.strokes(), sheet)));
    }

    /** The pixels of the {@link #scan} that some of the ink darkens. Where strokes cross, both have them. */
    Region pixelsOf(Region points) {
        Box box = ink.boundsOf(points);
        Rectangle tile = new Rectangle((int) x(box.x()), (int) y(box.y()), 0, 0);
        tile.add((int) x(box.right()), (int) y(box.bottom()));
        tile.grow((int) PEN, (int) PEN);
        byte[] greys = draw(ink.strokesOf(points), tile);
        Region.Builder pixels = new Region.Builder();
        for (int i = 0; i < greys.length; i++) {
            if (Byte.toUnsignedInt(greys[i]) < HALF_COVERED) {
                int pixel = (tile.y + i / tile.width) * sheet.width + tile.x + i % tile.width;
                pixels.add(pixel, pixel + 1);
            }
        }
        return pixels.build();
    }

    private byte[] draw(List<Stroke> strokes, Rectangle part) {
        BufferedImage image = new BufferedImage(part.width, part.height, BufferedImage.TYPE_BYTE_GRAY);
        byte[] greys = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        Arrays.fill(greys, (byte) -1);
        Path2D path = new Path2D.Double();
        for (Stroke stroke : strokes) {
            path.moveTo(x(stroke.x(0)) - part.x, y(stroke.y(0)) - part.y);
            // From the first point on, so that a stroke of one point leaves a dot.
            for (int i = 0; i < stroke.size(); i++) {
                path.lineTo(x(stroke.x(i)) - part.x, y(stroke.y(i)) - part.y);
            }
        }
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setColor(Color.BLACK);
        pen.setStroke(new BasicStroke(PEN, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.draw(path);
        pen.dispose();
        return greys;
    }

    private double x(double inInk) {
        return MARGIN + (inInk - extent.x()) * scale;
    }

    private double y(double inInk) {
        return MARGIN + (inInk - extent.y()) * scale;
    }
}
