package org.bihua.studio.pad;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import org.bihua.engine.decode.Glyph;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.studio.canvas.PaintedPane;
import org.bihua.studio.canvas.Palette;
import org.bihua.studio.canvas.Strokes;

/** Where the pen goes. In overlaid writing all but the last character fade, to leave room for the next. */
public final class Paper extends PaintedPane {
    private static final double PEN = 3;

    /** As a share of the height. */
    private static final double GUIDE_MARGIN = 0.11;

    private static final double FADED = 0.1;

    private final Pad pad;
    private final List<Point2D> wet = new ArrayList<>();

    public Paper(Pad pad) {
        this.pad = pad;
        setId("paper");
        setCursor(Cursor.CROSSHAIR);
        repaintOn(pad.strokes, pad.layout, pad.reading);
        setOnMousePressed(this::extend);
        setOnMouseDragged(this::extend);
        setOnMouseReleased(this::lift);
    }

    @Override
    protected void paint(GraphicsContext g) {
        Palette palette = Palette.current();
        paintGuide(g, palette);
        g.setLineWidth(PEN);
        Ink ink = pad.ink();
        Region unread = ink.writing();
        List<Glyph> glyphs = pad.reading.get().glyphs();
        for (int i = 0; i < glyphs.size(); i++) {
            boolean done = pad.layout.get() == Layout.OVERLAID && i + 1 < glyphs.size();
            paint(
                    g,
                    ink.strokesOf(glyphs.get(i).region().intersection(ink.writing())),
                    Palette.faded(palette.tint(i), done ? FADED : 1));
            unread = unread.minus(glyphs.get(i).region());
        }
        paint(g, ink.strokesOf(unread), palette.text());
        if (!wet.isEmpty()) {
            paint(g, List.of(Strokes.through(wet)), palette.text());
        }
    }

    private void paintGuide(GraphicsContext g, Palette palette) {
        double margin = GUIDE_MARGIN * getHeight();
        double side = getHeight() - 2 * margin;
        g.setStroke(Palette.faded(palette.faint(), 0.6));
        g.setLineDashes(3, 5);
        if (pad.layout.get() != Layout.HORIZONTAL) {
            g.strokeRoundRect((getWidth() - side) / 2, margin, side, side, 12, 12);
        } else {
            for (double y : new double[] {getHeight() / 2 - side / 3, getHeight() / 2 + side / 3}) {
                g.strokeLine(margin / 2, y, getWidth() - margin / 2, y);
            }
        }
        g.setLineDashes();
    }

    private static void paint(GraphicsContext g, List<Stroke> strokes, Color colour) {
        g.setStroke(colour);
        g.beginPath();
        for (Stroke stroke : strokes) {
            g.moveTo(stroke.x(0), stroke.y(0));
            for (int i = 0; i < stroke.size(); i++) {
                g.lineTo(stroke.x(i), stroke.y(i));
            }
        }
        g.stroke();
    }

    private void extend(MouseEvent event) {
        if (event.isPrimaryButtonDown()) {
            wet.add(new Point2D(event.getX(), event.getY()));
            repaint();
        }
    }

    /** A busy machine drops drag events, so the stroke is drawn on to where the pen left the paper. */
    private void lift(MouseEvent event) {
        if (!wet.isEmpty()) {
            Point2D end = new Point2D(event.getX(), event.getY());
            if (!end.equals(wet.get(wet.size() - 1))) {
                wet.add(end);
            }
            pad.add(Strokes.through(wet));
            wet.clear();
        }
    }
}
