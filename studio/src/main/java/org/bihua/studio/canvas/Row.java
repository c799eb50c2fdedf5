package org.bihua.studio.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;

/**
 * A line as it lies on the sheet, which may be a column.
 *
 * @param stacked whether its glyphs lie on top of each other
 */
public record Row(int index, Line line, Box box, List<Figure> figures, boolean stacked) {
    /** The gap between glyphs that are spread out, in line heights. */
    private static final double SPREAD_GAP = 0.18;

    static Row of(Handwriting handwriting, int index, Line line, boolean spread) {
        boolean overlaid = line.layout() == Layout.OVERLAID;
        Box whole = handwriting.boundsOf(line.region());
        List<Figure> figures = new ArrayList<>();
        double left = whole.x();
        for (AnnotatedGlyph glyph : line.glyphs()) {
            Patch patch = Patch.of(handwriting, glyph.region());
            if (overlaid && spread) {
                patch = patch.movedTo(left);
                left = patch.box().right() + SPREAD_GAP * whole.height();
            }
            figures.add(new Figure(new Place(index, figures.size()), glyph, patch));
        }
        Box box = figures.stream().map(Figure::box).reduce(Box::union).orElse(whole);
        return new Row(index, line, box, List.copyOf(figures), overlaid && !spread);
    }

    public boolean vertical() {
        return line.layout() == Layout.VERTICAL;
    }

    /** A box turned so that x runs in the direction of reading. Turning it twice gives it back. */
    public Box along(Box shown) {
        return vertical() ? shown.transposed() : shown;
    }

    public double along(Point2D point) {
        return vertical() ? point.getY() : point.getX();
    }

    /** The point at a position along the row and across it. */
    public Point2D point(double along, double across) {
        return vertical() ? new Point2D(across, along) : new Point2D(along, across);
    }

    /** The boundaries between neighbours. Stacked glyphs have none that could be shown. */
    public List<Handle> handles() {
        return IntStream.range(1, stacked ? 0 : figures.size())
                .mapToObj(i -> new Handle(this, figures.get(i - 1), figures.get(i)))
                .toList();
    }
}
