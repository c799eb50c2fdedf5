package org.bihua.studio.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.projects.edit.Cuts;
import org.bihua.studio.ui.Theme;

/** Paints one frame of a sheet, from the paper up to the labels. Only what is on the screen is painted. */
final class SheetPainter {
    /** The pen's width as a share of the line's height on the screen, and its limits in pixels. */
    private static final double PEN_SHARE = 1 / 38.0;

    private static final double THINNEST = 1.3;
    private static final double THICKEST = 5;
    private static final double BACKGROUND_OPACITY = 0.14;
    private static final double NUMBER_HEIGHT = 14;
    private static final double PADDING = 4;

    /** With less room than this for each glyph, in pixels, a page's labels and handles would only hide it. */
    private static final double LEAST_PITCH = 14;

    private final Sheet sheet;
    private final Focus focus;
    private final Viewport view;
    private final Box screen;
    private final Palette palette;
    private final Place selected;
    private final double pen;

    SheetPainter(Sheet sheet, Focus focus, Viewport view, Box screen) {
        this.sheet = sheet;
        this.focus = focus;
        this.view = view;
        this.screen = screen;
        palette = sheet.surface.palette();
        selected = focus.place.get();
        pen = Math.max(THINNEST, Math.min(THICKEST, PEN_SHARE * sheet.lineSize() * view.scale()));
    }

    /** The labels that are shown: those of the selected line, and those that lie on no other line. */
    List<Labels> labels() {
        Row current = sheet.row(selected);
        List<Labels> shown = new ArrayList<>();
        for (Row row : sheet.rows()) {
            Labels labels = new Labels(row, view, screen);
            if (hasRoom(row)
                    && (row.index() == current.index()
                            || sheet.rows().stream().noneMatch(other -> labels.cover(view.toScreen(other.box()))))) {
                shown.add(labels);
            }
        }
        return shown;
    }

    Optional<Grips> grips() {
        return Optional.of(sheet.row(selected)).filter(this::hasRoom).map(row -> new Grips(row, view));
    }

    void paint(GraphicsContext g) {
        sheet.surface.paintPaper(g, view, screen);
        if (sheet.rows().size() > 1) {
            sheet.rows().forEach(row -> paintLineFrame(g, row));
        }
        sheet.figure(selected).ifPresent(figure -> paintSelection(g, figure));
        paintUnowned(g);
        paintPicked(g);
        sheet.figures().stream().filter(figure -> isInSight(figure.box())).forEach(figure -> paintGlyph(g, figure));
        if (!focus.feedback.get().equals(Feedback.NONE)) {
            paintFeedback(g, focus.feedback.get());
        }
        grips().ifPresent(grips -> grips.paint(g, selected, screen, palette));
        labels().forEach(labels -> labels.paint(g, selected, screen, palette));
    }

    private boolean hasRoom(Row row) {
        return sheet.rows().size() == 1
                || row.stacked()
                || row.along(view.toScreen(row.box())).width()
                        >= LEAST_PITCH * row.figures().size();
    }

    private void paintLineFrame(GraphicsContext g, Row row) {
        boolean current = row.index() == selected.line();
        Box frame = Boxes.grown(view.toScreen(row.box()), PADDING);
        Boxes.outline(g, frame, Palette.faded(current ? palette.accent() : palette.faint(), current ? 0.6 : 0.3), 1, 8);
        if (current || row.along(view.toScreen(row.box())).height() >= NUMBER_HEIGHT - 2) {
            paintLineNumber(g, row, row.along(frame), current);
        }
    }

    private static void paintLineNumber(GraphicsContext g, Row row, Box turned, boolean current) {
        Point2D at = row.point(turned.x() - 14, turned.centreY());
        boolean doubtful = row.figures().stream().anyMatch(Figure::needsLook);
        Color open = doubtful ? Palette.current().doubt() : Palette.current().faint();
        Color colour = row.line().confirmed() ? Palette.current().done() : open;
        String number = (row.line().confirmed() ? "√" : "") + (row.index() + 1) + (doubtful ? "?" : "");
        // It may lie on a white scan, on a dark canvas, or across the edge between them.
        double width = 6 * number.length() + 4;
        Boxes.fill(
                g,
                new Box(at.getX() - width / 2, at.getY() - NUMBER_HEIGHT / 2, width, NUMBER_HEIGHT),
                Palette.current().paper(),
                6);
        g.setFont(Theme.font(11));
        g.setFill(current ? Palette.current().accent() : colour);
        g.fillText(number, at.getX(), at.getY());
    }

    private void paintSelection(GraphicsContext g, Figure figure) {
        Box frame = Boxes.grown(view.toScreen(figure.box()), PADDING);
        Boxes.fill(g, frame, Palette.faded(palette.accent(), 0.1), 8);
        Boxes.outline(g, frame, Palette.faded(palette.accent(), 0.7), 1, 8);
    }

    /** Loose ink keeps the colour of the pen, and noise is washed out inside a broken frame. */
    private void paintUnowned(GraphicsContext g) {
        if (sheet.handwriting() instanceof Ink) {
            paintInk(g, sheet.loose, sheet.loose.region(), palette.text(), pen);
        }
        paintInk(g, sheet.noise, sheet.noise.region(), palette.faint().interpolate(palette.paper(), 0.45), pen);
        g.setLineDashes(2, 3);
        for (Box mark : sheet.noiseMarks) {
            Box frame = Boxes.grown(sheet.noise.in(view).toScreen(mark), 2);
            if (Boxes.meet(frame, screen)) {
                Boxes.outline(g, frame, palette.faint(), 0.8, 4);
            }
        }
        g.setLineDashes();
    }

    private void paintGlyph(GraphicsContext g, Figure figure) {
        Color tint = palette.tint(figure.place().glyph());
        int replayed = focus.replayed.get();
        boolean stacked = sheet.row(figure.place()).stacked();
        Region strong = figure.region().minus(focus.picked.get());
        if (replayed != Focus.EVERYTHING) {
            boolean writtenOver = stacked && figure.region().last() < replayed;
            strong = writtenOver ? Region.EMPTY : Cuts.beforePoint(figure.region(), replayed);
        } else if (stacked && !figure.place().equals(selected)) {
            strong = Region.EMPTY;
        }
        if (sheet.handwriting() instanceof Ink) {
            paintInk(g, figure.patch(), figure.region().minus(strong), Palette.faded(tint, BACKGROUND_OPACITY), pen);
        }
        paintInk(g, figure.patch(), strong, tint, pen);
    }

    /** Picked ink is bolder, and framed. */
    private void paintPicked(GraphicsContext g) {
        Region picked = focus.picked.get();
        sheet.patches().filter(patch -> patch.region().intersects(picked)).forEach(patch -> {
            Region part = patch.region().intersection(picked);
            paintInk(g, patch, part, palette.picked(), pen + 1.5);
            Box frame = patch.in(view).toScreen(sheet.handwriting().boundsOf(part));
            g.setLineDashes(4, 3);
            Boxes.outline(g, Boxes.grown(frame, PADDING - 1), palette.picked(), 1, 0);
            g.setLineDashes();
        });
    }

    private void paintFeedback(GraphicsContext g, Feedback feedback) {
        sheet.patches().forEach(patch -> {
            for (Feedback.Tint tint : feedback.tints()) {
                paintInk(
                        g,
                        patch,
                        patch.region().intersection(tint.region()),
                        palette.tint(tint.owner().glyph()),
                        pen + 0.5);
            }
            Viewport carrying = patch.in(view)
                    .panned(
                            feedback.offset().getX() * view.scale(),
                            feedback.offset().getY() * view.scale());
            sheet.surface.paint(
                    g,
                    carrying,
                    patch.region().intersection(feedback.carried()),
                    Palette.faded(palette.picked(), 0.6),
                    pen);
        });
        g.setStroke(palette.picked());
        g.setLineWidth(1.5);
        g.beginPath();
        for (Point2D point : feedback.path()) {
            Point2D shown = view.toScreen(point.getX(), point.getY());
            g.lineTo(shown.getX(), shown.getY());
        }
        g.stroke();
    }

    private void paintInk(GraphicsContext g, Patch patch, Region part, Color colour, double width) {
        if (!part.isEmpty() && isInSight(patch.box())) {
            sheet.surface.paint(g, patch.in(view), part, colour, width);
        }
    }

    private boolean isInSight(Box box) {
        return Boxes.meet(view.toScreen(box), screen);
    }
}
