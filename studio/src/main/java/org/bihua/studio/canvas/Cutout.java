package org.bihua.studio.canvas;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;

/** One glyph lifted off its sheet, to be painted and pointed at by itself, in its sample's coordinates. */
public final class Cutout {
    /** A loop that catches or misses less of a stroke than this did not mean to part it. */
    private static final double SLIP = 0.2;

    private final Surface surface;
    private final Region region;
    private final List<Region> marks;
    private final Box square;

    public Cutout(Sheet sheet, Figure figure) {
        surface = sheet.surface;
        region = figure.region();
        marks = surface.handwriting().marksOf(region);
        // A dot or a comma is not blown up to the size of a character.
        Box box = boundsOf(region);
        double side = Math.max(box.longerSide(), sheet.lineSize() / 2);
        square = new Box(box.centreX() - side / 2, box.centreY() - side / 2, side, side);
    }

    public Region region() {
        return region;
    }

    /** The area to show, which is never empty. */
    public Box square() {
        return square;
    }

    public Box boundsOf(Region ink) {
        return surface.handwriting().boundsOf(ink);
    }

    /** Paints some of its ink. {@code penWidth} is in pixels of the screen; a scan has its own. */
    public void paint(GraphicsContext g, Viewport view, Region ink, Color colour, double penWidth) {
        surface.paint(g, view, ink, colour, penWidth);
    }

    /** The stroke or blob at a point. */
    public Optional<Region> markAt(Point2D point, double reach) {
        return surface.nearest(region, point, reach).flatMap(near -> marks.stream()
                .filter(mark -> mark.contains(near.unit()))
                .findFirst());
    }

    /** The ink in an area. Joined-up writing may need a stroke to be parted, so the area can take a piece of one. */
    public Region inkWithin(Handwriting.Area area) {
        Region inside = surface.handwriting().select(region, area);
        return surface.handwriting() instanceof Ink
                ? Region.unionOf(
                        marks.stream().map(mark -> caught(mark, inside)).toList())
                : inside;
    }

    private static Region caught(Region stroke, Region inside) {
        Region piece = stroke.intersection(inside);
        double share = (double) piece.size() / stroke.size();
        if (share < SLIP) {
            return Region.EMPTY;
        }
        return share > 1 - SLIP ? stroke : piece;
    }
}
