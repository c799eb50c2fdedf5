package org.bihua.studio.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Point2D;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.projects.edit.Cuts;
import org.bihua.projects.edit.Edit;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.canvas.Place;
import org.bihua.studio.canvas.Pointer;
import org.bihua.studio.canvas.Row;
import org.bihua.studio.canvas.Sheet;
import org.bihua.studio.canvas.Strokes;
import org.bihua.studio.canvas.Tool;
import org.bihua.studio.editor.Editor;

/** Cuts a stroke at a click, glyphs along a line drawn across them, and a text line along one drawn through it. */
final class KnifeTool implements Tool {
    private final Editor editor;

    KnifeTool(Editor editor) {
        this.editor = editor;
    }

    @Override
    public Optional<Gesture> press(Pointer start) {
        return Optional.of(new Trace(start) {
            @Override
            public void drop(Pointer pointer) {
                Box bounds = bounds();
                Row row = rowNearest(pointer.sheet(), bounds);
                if (row.along(bounds).width() > 2 * row.along(bounds).height()) {
                    splitLine(pointer.sheet(), row, strokeOf(path, 0));
                } else {
                    cutAlong(pointer.sheet(), row, path, bounds);
                }
            }

            @Override
            public void click(Pointer pointer) {
                Sheet sheet = pointer.sheet();
                sheet.inkAt(pointer.at(), pointer.reach(), editor.place())
                        .filter(hit -> sheet.handwriting() instanceof Ink)
                        .ifPresentOrElse(
                                hit -> sheet.ownerOf(hit).ifPresent(figure -> cutStroke(sheet, figure, hit)),
                                () -> cutAlong(sheet, rowNearest(sheet, bounds()), path, bounds()));
            }
        });
    }

    /** The end of a glyph's last stroke runs into the next character, and the start of its first out of the last. */
    private void cutStroke(Sheet sheet, Figure figure, Sheet.Hit hit) {
        Place place = figure.place();
        Region first = Cuts.beforePoint(figure.region(), hit.unit());
        Region stroke = sheet.pieceOf(hit);
        boolean ends = stroke.last() == figure.region().last();
        boolean starts = stroke.first() == figure.region().first();
        Optional<Figure> previous = sheet.figure(place.moved(-1));
        if (ends && !starts && sheet.figure(place.moved(1)).isPresent()) {
            editor.apply(new Edit.MoveBoundary(place.line(), place.glyph(), first), first);
        } else if (starts && !ends && previous.isPresent()) {
            editor.apply(new Edit.MoveBoundary(
                    place.line(), place.glyph() - 1, previous.get().region().union(first)));
        } else {
            editor.apply(new Edit.Cut(place.line(), place.glyph(), first), first);
        }
    }

    /** A line through two neighbours becomes the boundary between them; through one glyph, it makes two. */
    private void cutAlong(Sheet sheet, Row row, List<Point2D> path, Box bounds) {
        Function<Figure, Region> before = figure -> Cuts.along(
                sheet.handwriting(),
                figure.region(),
                row.line().layout(),
                strokeOf(path, figure.patch().shift()));
        List<Figure> crossed = row.figures().stream()
                .filter(figure -> !row.stacked() || figure.place().equals(editor.place()))
                .filter(figure -> row.along(figure.box()).x()
                                <= row.along(bounds).right()
                        && row.along(figure.box()).right() >= row.along(bounds).x())
                .filter(figure -> isPart(before.apply(figure), figure.region()))
                .toList();
        if (!crossed.isEmpty()) {
            Place place = crossed.get(0).place();
            Region first = before.apply(crossed.get(0));
            if (crossed.size() > 1 && crossed.get(1).place().equals(place.moved(1))) {
                editor.apply(
                        new Edit.MoveBoundary(place.line(), place.glyph(), first.union(before.apply(crossed.get(1)))),
                        first);
            } else {
                editor.apply(new Edit.Cut(place.line(), place.glyph(), first), first);
            }
        }
    }

    /** Columns are read from the right. */
    private void splitLine(Sheet sheet, Row row, Stroke drawn) {
        Region ink = row.line().region();
        Region first = row.vertical()
                ? ink.minus(Cuts.leftOf(sheet.handwriting(), ink, drawn))
                : Cuts.above(sheet.handwriting(), ink, drawn);
        editor.apply(new Edit.SplitLine(row.index(), first), first);
    }

    private static boolean isPart(Region part, Region whole) {
        return !part.isEmpty() && !part.equals(whole);
    }

    private static Row rowNearest(Sheet sheet, Box drawn) {
        Point2D middle = new Point2D(drawn.centreX(), drawn.centreY());
        return sheet.rows().stream()
                .min(Comparator.comparingDouble(row -> {
                    Box band = row.along(row.box());
                    return middle.distance(
                            row.point(Math.max(band.x(), Math.min(band.right(), row.along(middle))), band.centreY()));
                }))
                .orElseThrow();
    }

    private static Stroke strokeOf(List<Point2D> path, double shift) {
        return Strokes.through(
                path.stream().map(point -> point.subtract(shift, 0)).toList());
    }
}
