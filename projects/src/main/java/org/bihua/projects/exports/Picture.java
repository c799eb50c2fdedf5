package org.bihua.projects.exports;

import java.awt.Rectangle;
import java.util.List;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;

/** A sample as an image, drawn if it is ink, with the exported lines and glyphs as pixels of it. */
record Picture(Scan scan, List<Line> lines) {
    static Picture of(Excerpt excerpt) {
        if (excerpt.handwriting() instanceof Scan scan) {
            return new Picture(scan, excerpt.lines());
        }
        Drawing drawing = new Drawing((Ink) excerpt.handwriting(), usualGlyphSide(excerpt));
        return new Picture(
                drawing.scan(),
                excerpt.lines().stream().map(line -> drawn(line, drawing)).toList());
    }

    /** The box around some pixels and a margin, as far as the image goes. */
    static Rectangle frame(Scan scan, Region pixels, int margin) {
        Box box = scan.boundsOf(pixels);
        Rectangle frame = new Rectangle((int) box.x(), (int) box.y(), (int) box.width(), (int) box.height());
        frame.grow(margin, margin);
        return frame.intersection(
                new Rectangle(scan.image().width(), scan.image().height()));
    }

    GreyImage image() {
        return scan.image();
    }

    Rectangle boxOf(AnnotatedGlyph glyph) {
        return frame(scan, glyph.region(), 0);
    }

    Rectangle boxOf(Line line) {
        return frame(scan, Excerpt.inkOf(line), 0);
    }

    Rectangle boxOfAllLines() {
        return lines.stream().map(this::boxOf).reduce(Rectangle::union).orElseThrow();
    }

    /** A box's corner pixels, clockwise from the top left, as pairs of x and y. */
    static List<List<Integer>> cornersOf(Rectangle box) {
        int right = box.x + box.width - 1;
        int bottom = box.y + box.height - 1;
        return List.of(List.of(box.x, box.y), List.of(right, box.y), List.of(right, bottom), List.of(box.x, bottom));
    }

    private static Line drawn(Line line, Drawing drawing) {
        List<AnnotatedGlyph> glyphs = line.glyphs().stream()
                .map(glyph -> AnnotatedGlyph.given(drawing.pixelsOf(glyph.region()), glyph.label(), glyph.labelBy()))
                .toList();
        Region pixels = glyphs.isEmpty() ? drawing.pixelsOf(line.region()) : Region.EMPTY;
        return new Line(pixels, line.layout(), glyphs, line.transcript());
    }

    /** Above the median, since punctuation is small. */
    private static double usualGlyphSide(Excerpt excerpt) {
        Handwriting ink = excerpt.handwriting();
        double[] sides = excerpt.member().annotation().glyphs().stream()
                .mapToDouble(glyph -> ink.boundsOf(glyph.region()).longerSide())
                .filter(side -> side > 0)
                .sorted()
                .toArray();
        return sides.length == 0 ? ink.extent().longerSide() : sides[sides.length * 2 / 3];
    }
}
