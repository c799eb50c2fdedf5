package org.bihua.studio.annotate;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.projects.edit.Edit;
import org.bihua.studio.canvas.Feedback;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.canvas.Focus;
import org.bihua.studio.canvas.Handle;
import org.bihua.studio.canvas.PaintedPane;
import org.bihua.studio.canvas.Palette;
import org.bihua.studio.canvas.Place;
import org.bihua.studio.editor.Beats;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.editor.Splits;
import org.bihua.studio.ui.Theme;

/** One bar a stroke, in the order of writing. Cuts between glyphs are dragged, and a double click makes a new one. */
final class StrokeTimeline extends PaintedPane {
    private static final double WIDEST_BAR = 22;
    private static final double MARGIN = 4;
    private static final double BAR_TOP = 21;
    private static final double BAR_HEIGHT = 20;
    private static final double REACH = 4;

    private final Editor editor;
    private final Focus focus;
    private Optional<Handle> dragged = Optional.empty();
    private int draggedTo;

    StrokeTimeline(Editor editor) {
        this.editor = editor;
        this.focus = editor.focus();
        setId("timeline");
        repaintOn(editor.shownSheet(), focus.place, focus.picked, focus.feedback, focus.replayed);
        editor.shownSheet().subscribe((before, after) -> dragged = Optional.empty());
        setOnMouseMoved(event -> setCursor(
                beats().flatMap(beats -> cutNear(beats, event.getX())).isPresent() ? Cursor.H_RESIZE : Cursor.DEFAULT));
        setOnMousePressed(event -> {
            editor.preview().set(Optional.empty());
            beats().ifPresent(beats -> press(beats, event));
        });
        setOnMouseDragged(event -> beats().ifPresent(beats -> drag(beats, event)));
        setOnMouseReleased(event -> beats().ifPresent(beats -> release(beats, event)));
    }

    private double xOf(Beats beats, double gap) {
        return MARGIN + gap * pitch(beats);
    }

    @Override
    protected void paint(GraphicsContext g) {
        beats().ifPresent(beats -> {
            Palette palette = Palette.current();
            for (int i = 0; i < beats.strokes().size(); i++) {
                paintBar(g, beats, i, palette);
            }
            beats.row().figures().forEach(figure -> paintLabel(g, beats, figure, palette));
            for (int gap = 1; gap < beats.strokes().size(); gap++) {
                if (beats.cutAt(gap).isPresent() && !beats.cutAt(gap).equals(dragged)) {
                    paintCut(g, xOf(beats, gap), palette.text());
                }
            }
            dragged.ifPresent(handle -> paintCut(g, xOf(beats, draggedTo), palette.accent()));
        });
    }

    private void paintBar(GraphicsContext g, Beats beats, int stroke, Palette palette) {
        Region region = beats.strokes().get(stroke).region();
        Optional<Place> owner = focus.feedback.get().tints().stream()
                .filter(tint -> tint.region().intersects(region))
                .map(Feedback.Tint::owner)
                .findFirst()
                .or(() -> beats.ownerOf(stroke).map(Figure::place));
        boolean picked = region.intersects(focus.picked.get());
        boolean replaying = focus.replayed.get() != Focus.EVERYTHING;
        boolean strong =
                replaying ? region.first() < focus.replayed.get() : owner.equals(Optional.of(focus.place.get()));
        Color colour = owner.map(place -> palette.tint(place.glyph())).orElse(palette.faint());
        double gap = Math.min(3, pitch(beats) / 4);
        double height = owner.isPresent() ? BAR_HEIGHT : BAR_HEIGHT / 3;
        g.setFill(picked ? palette.picked() : Palette.faded(colour, strong ? 1 : 0.45));
        g.fillRoundRect(
                xOf(beats, stroke) + gap / 2, BAR_TOP + (BAR_HEIGHT - height) / 2, pitch(beats) - gap, height, 3, 3);
    }

    private void paintLabel(GraphicsContext g, Beats beats, Figure figure, Palette palette) {
        IntSummaryStatistics span = IntStream.range(0, beats.strokes().size())
                .filter(i -> beats.strokes().get(i).region().intersects(figure.region()))
                .summaryStatistics();
        double left = xOf(beats, span.getMin());
        double width = xOf(beats, span.getMax() + 1) - left;
        g.setFont(Theme.font(12));
        g.setFill(figure.place().equals(focus.place.get()) ? palette.accent() : palette.text());
        g.fillText(figure.glyph().label(), left + width / 2, BAR_TOP / 2, Math.max(width, 8));
    }

    private static void paintCut(GraphicsContext g, double x, Color colour) {
        double foot = BAR_TOP + BAR_HEIGHT + 2;
        g.setFill(colour);
        g.fillRect(x - 0.5, BAR_TOP - 3, 1, foot - BAR_TOP + 3);
        g.fillPolygon(new double[] {x, x - 4, x + 4}, new double[] {foot - 1, foot + 6, foot + 6}, 3);
    }

    private void press(Beats beats, MouseEvent event) {
        draggedTo = gapAt(beats, event.getX());
        dragged = cutNear(beats, event.getX());
    }

    private void drag(Beats beats, MouseEvent event) {
        draggedTo = gapAt(beats, event.getX());
        dragged.ifPresent(handle ->
                focus.feedback.set(Feedback.ofBoundary(handle, beats.before(handle.region(), draggedTo), List.of())));
    }

    private void release(Beats beats, MouseEvent event) {
        Optional<Handle> handle = dragged;
        dragged = Optional.empty();
        focus.feedback.set(Feedback.NONE);
        repaint();
        if (handle.isPresent() && !event.isStillSincePress()) {
            Region first = beats.before(handle.get().region(), draggedTo);
            Splits.moving(handle.get(), first).ifPresent(edit -> editor.apply(edit, first));
        } else if (event.getClickCount() == 2 && handle.isEmpty()) {
            beats.ownerOf(draggedTo).ifPresent(figure -> {
                Region first = beats.before(figure.region(), draggedTo);
                editor.apply(new Edit.Cut(figure.place().line(), figure.place().glyph(), first), first);
            });
        } else if (event.isStillSincePress()) {
            pick(beats, (int) Math.floor((event.getX() - MARGIN) / pitch(beats)));
        }
    }

    private void pick(Beats beats, int stroke) {
        if (stroke >= 0 && stroke < beats.strokes().size()) {
            beats.ownerOf(stroke).map(Figure::place).ifPresent(editor::select);
            focus.picked.set(beats.strokes().get(stroke).region());
        }
    }

    private Optional<Handle> cutNear(Beats beats, double x) {
        return IntStream.range(1, beats.strokes().size())
                .boxed()
                .filter(gap -> Math.abs(xOf(beats, gap) - x) <= REACH)
                .sorted(Comparator.comparingDouble(gap -> Math.abs(xOf(beats, gap) - x)))
                .flatMap(gap -> beats.cutAt(gap).stream())
                .findFirst();
    }

    private int gapAt(Beats beats, double x) {
        return (int) Math.max(0, Math.min(beats.strokes().size(), Math.round((x - MARGIN) / pitch(beats))));
    }

    private double pitch(Beats beats) {
        return Math.min(WIDEST_BAR, (getWidth() - 2 * MARGIN) / beats.strokes().size());
    }

    private Optional<Beats> beats() {
        return editor.shownSheet()
                .get()
                .filter(sheet -> sheet.handwriting() instanceof Ink)
                .map(sheet -> Beats.of(sheet, sheet.row(editor.place())));
    }
}
