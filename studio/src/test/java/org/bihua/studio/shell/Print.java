package org.bihua.studio.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Scan;
import org.bihua.studio.canvas.Strokes;

/** Characters in straight strokes on a grid, so that a test knows where every stroke is. */
final class Print {
    /** From the start of one character to the start of the next. Each is 100 wide and high. */
    static final int PITCH = 130;

    private static final int POINTS_PER_SEGMENT = 10;
    private static final int MARGIN = 30;
    private static final Map<Character, String> CORNERS = Map.of(
            '川', "15 5 15 60 5 95|50 15 50 80|90 0 90 100",
            '三', "15 10 85 10|22 50 78 50|0 92 100 92",
            '十', "0 45 100 45|50 0 50 100",
            '工', "15 12 85 12|50 12 50 88|0 88 100 88",
            '口', "12 18 16 88|12 18 88 18 84 88|16 82 84 82",
            '人', "50 0 42 50 0 100|48 35 68 75 100 98",
            // Private shorthands that no model has seen.
            '#', "0 0 100 20 0 40 100 60 0 80 100 100|90 0 10 100 10 0 90 100",
            '@', "0 0 100 100 100 0 0 100 0 0|30 50 50 30 70 50 50 70 30 50");

    private Print() {}

    static LabelledSample ink(String text, Layout layout) {
        return ink(text, layout, 0);
    }

    /** {@code slant} moves each point right by this share of its height above the base line. */
    static LabelledSample ink(String text, Layout layout, double slant) {
        List<Stroke> strokes = new ArrayList<>();
        List<LabelledGlyph> glyphs = new ArrayList<>();
        for (int i = 0; i < text.length(); i++) {
            int from = strokes.size();
            for (String corners : CORNERS.get(text.charAt(i)).split("\\|", -1)) {
                strokes.add(stroke(
                        corners,
                        layout == Layout.HORIZONTAL ? i * PITCH : 0,
                        layout == Layout.VERTICAL ? i * PITCH : 0,
                        slant));
            }
            glyphs.add(new LabelledGlyph(Ink.of(strokes).regionOf(from, strokes.size()), text.substring(i, i + 1)));
        }
        return new LabelledSample(Ink.of(strokes), List.of(new LabelledLine(layout, glyphs, true)), "");
    }

    static Scan image(String text, Layout layout) {
        Ink ink = (Ink) ink(text, layout).handwriting();
        int width = (int) ink.extent().right() + 2 * MARGIN;
        int height = (int) ink.extent().bottom() + 2 * MARGIN;
        byte[] pixels = new byte[width * height];
        Arrays.fill(pixels, (byte) 255);
        for (Stroke stroke : ink.strokes()) {
            for (int step = 0; step < 10 * (stroke.size() - 1); step++) {
                int i = step / 10;
                Point2D at = new Point2D(stroke.x(i), stroke.y(i))
                        .interpolate(new Point2D(stroke.x(i + 1), stroke.y(i + 1)), step % 10 / 10.0);
                for (int y = -2; y <= 2; y++) {
                    int centre = ((int) at.getY() + MARGIN + y) * width + (int) at.getX() + MARGIN;
                    Arrays.fill(pixels, centre - 2, centre + 3, (byte) 0);
                }
            }
        }
        return Scan.of(GreyImage.of(width, height, pixels));
    }

    private static Stroke stroke(String corners, int left, int top, double slant) {
        int[] xy = Stream.of(corners.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
        List<Point2D> points = new ArrayList<>(List.of(new Point2D(xy[0], xy[1])));
        for (int i = 2; i < xy.length; i += 2) {
            for (int step = 1; step <= POINTS_PER_SEGMENT; step++) {
                points.add(new Point2D(xy[i - 2], xy[i - 1])
                        .interpolate(new Point2D(xy[i], xy[i + 1]), (double) step / POINTS_PER_SEGMENT));
            }
        }
        return Strokes.through(points.stream()
                .map(point -> point.add(left + slant * (100 - point.getY()), top))
                .toList());
    }
}
