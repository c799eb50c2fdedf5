package org.bihua.engine.image;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bihua.engine.ink.Stroke;

/** White paper to draw test pages on. */
public final class Sheet {
    private final BufferedImage image;
    private final Graphics2D pen;

    public Sheet(int width, int height) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
        pen = image.createGraphics();
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, width, height);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    /** A made-up character of six strokes in a square of 50: two across, two down and two slanting. */
    public static List<Stroke> character(Random random, double left, double top) {
        double[][] ends = {
            {4, 12, 46, 9}, {14, 2, 12, 48}, {6, 30, 42, 27}, {36, 3, 34, 40}, {24, 33, 4, 48}, {30, 36, 48, 48}
        };
        List<Stroke> strokes = new ArrayList<>();
        for (double[] end : ends) {
            float[] xy = new float[end.length];
            for (int i = 0; i < xy.length; i++) {
                xy[i] = (float) ((i % 2 == 0 ? left : top) + end[i] + random.nextDouble(-4, 4));
            }
            strokes.add(Stroke.of(xy));
        }
        return strokes;
    }

    /** Characters from the first one's top left corner on; each step adds {@code dx} and {@code dy}. */
    public static List<Stroke> line(int count, double left, double top, double dx, double dy) {
        Random random = new Random((long) (31 * left + top));
        return IntStream.range(0, count)
                .mapToObj(i -> character(random, left + i * dx, top + i * dy))
                .flatMap(List::stream)
                .toList();
    }

    public Sheet write(List<Stroke> strokes) {
        strokes.forEach(stroke -> rule(stroke.x(0), stroke.y(0), stroke.x(1), stroke.y(1), 3, 30));
        return this;
    }

    Sheet rule(double x0, double y0, double x1, double y1, float thickness, int grey) {
        pen.setColor(new Color(grey, grey, grey));
        pen.setStroke(new BasicStroke(thickness, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.draw(new Line2D.Double(x0, y0, x1, y1));
        return this;
    }

    /** Changes each pixel's grey. */
    Sheet tone(Tone tone) {
        byte[] pixels = pixels();
        for (int i = 0; i < pixels.length; i++) {
            double grey = tone.apply(i % image.getWidth(), i / image.getWidth(), pixels[i] & 0xFF);
            pixels[i] = (byte) Math.max(0, Math.min(255, Math.round(grey)));
        }
        return this;
    }

    public GreyImage image() {
        return GreyImage.of(image.getWidth(), image.getHeight(), pixels());
    }

    private byte[] pixels() {
        return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    }

    interface Tone {
        double apply(int x, int y, int grey);
    }
}
