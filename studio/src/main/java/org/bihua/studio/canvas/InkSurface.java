package org.bihua.studio.canvas;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;

/** Pen strokes, painted as lines. */
final class InkSurface extends Surface {
    private final Ink ink;

    InkSurface(Ink ink) {
        this.ink = ink;
    }

    @Override
    public Handwriting handwriting() {
        return ink;
    }

    @Override
    Palette palette() {
        return Palette.current();
    }

    @Override
    void paintPaper(GraphicsContext g, Viewport view, Box screen) {
        Boxes.fill(g, screen, palette().paper(), 0);
    }

    @Override
    void paint(GraphicsContext g, Viewport view, Region region, Color colour, double penWidth) {
        g.setStroke(colour);
        g.setLineWidth(penWidth);
        g.beginPath();
        for (Region mark : ink.marksOf(region)) {
            // The part of a cut stroke runs on to the next point, so that the stroke shows no gap.
            int end = Math.min(
                    mark.last() + 1, ink.regionOf(ink.strokeAt(mark.first())).last());
            Point2D start = view.toScreen(ink.x(mark.first()), ink.y(mark.first()));
            g.moveTo(start.getX(), start.getY());
            for (int unit = mark.first(); unit <= end; unit++) {
                Point2D point = view.toScreen(ink.x(unit), ink.y(unit));
                g.lineTo(point.getX(), point.getY());
            }
        }
        g.stroke();
    }

    @Override
    Optional<Near> nearest(Region region, Point2D point, double reach) {
        return ink.marksOf(region).stream()
                .flatMap(mark -> IntStream.rangeClosed(mark.first(), mark.last())
                        .mapToObj(unit -> nearestOnSegment(unit, Math.min(unit + 1, mark.last()), point)))
                .filter(near -> near.distance() <= reach)
                .min(Comparator.comparingDouble(Near::distance));
    }

    /** Points of fast writing lie far apart, so the pointer is measured against the line between them. */
    private Near nearestOnSegment(int from, int to, Point2D point) {
        Point2D start = new Point2D(ink.x(from), ink.y(from));
        Point2D step = new Point2D(ink.x(to), ink.y(to)).subtract(start);
        double length = step.dotProduct(step);
        double along =
                length == 0 ? 0 : Math.max(0, Math.min(1, point.subtract(start).dotProduct(step) / length));
        return new Near(along < 0.5 ? from : to, start.add(step.multiply(along)).distance(point));
    }
}
