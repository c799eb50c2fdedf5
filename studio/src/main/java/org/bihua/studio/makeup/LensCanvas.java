package org.bihua.studio.makeup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.bihua.engine.sample.Box;
import org.bihua.studio.canvas.Boxes;
import org.bihua.studio.canvas.PaintedPane;
import org.bihua.studio.canvas.Palette;
import org.bihua.studio.canvas.Viewport;
import org.jspecify.annotations.Nullable;

/** The enlarged glyph. What a press lands on decides the gesture: a tag, a divider, or else ink and paper. */
final class LensCanvas extends PaintedPane {
    private static final double REACH = 7;
    /** Room for the names of parts. */
    private static final double MARGIN = 42;

    private final Lens lens;
    private final CodeEdits code;
    private final List<Point2D> trace = new ArrayList<>();
    private @Nullable Gesture gesture;
    private @Nullable LensPainter lastPainter;

    LensCanvas(Lens lens, CodeEdits code) {
        this.lens = lens;
        this.code = code;
        setId("lens");
        setFocusTraversable(true);
        repaintOn(lens.shown, lens.target, lens.picked, lens.partsLayer, lens.formLayer, lens.elementsLayer);
        setOnMouseMoved(event -> painter().ifPresent(painter -> setCursor(cursorAt(painter, pointOf(event)))));
        setOnMousePressed(this::pressed);
        setOnMouseDragged(this::dragged);
        setOnMouseReleased(this::released);
    }

    /** Abandons the gesture that is under way, and tells whether one was. */
    boolean dropGesture() {
        boolean any = gesture != null;
        gesture = null;
        trace.clear();
        lens.drag.set(Optional.empty());
        repaint();
        return any;
    }

    /** The layout of what is shown. Placing the tags is too much work to do at each move of the pointer. */
    Optional<LensPainter> painter() {
        return lens.shown.get().map(glyph -> {
            Box frame = Boxes.grown(new Box(0, 0, getWidth(), getHeight()), -MARGIN);
            Viewport view = Viewport.fitting(glyph.cutout().square(), frame, Double.MAX_VALUE);
            if (lastPainter == null
                    || !lastPainter.glyph().equals(glyph)
                    || !lastPainter.view().equals(view)) {
                lastPainter = new LensPainter(lens, glyph, view, Tags.of(glyph, view));
            }
            return lastPainter;
        });
    }

    @Override
    protected void paint(GraphicsContext g) {
        if (Math.min(getWidth(), getHeight()) > 2 * MARGIN) {
            painter().ifPresent(painter -> painter.paint(g));
            LensPainter.stroke(g, trace, Palette.current().picked(), 1.5);
        }
    }

    private void pressed(MouseEvent event) {
        // While the palette is open, its search field keeps the keys.
        if (lens.mode.get() != Lens.Mode.NAMING) {
            requestFocus();
        }
        dropGesture();
        if (event.getButton() == MouseButton.PRIMARY) {
            gesture =
                    painter().map(painter -> gestureAt(painter, pointOf(event))).orElse(null);
            trace.add(pointOf(event));
        }
    }

    private void dragged(MouseEvent event) {
        if (gesture != null) {
            gesture.drag(pointOf(event), trace);
            repaint();
        }
    }

    private void released(MouseEvent event) {
        Gesture ended = gesture;
        gesture = null;
        if (ended != null && event.isStillSincePress()) {
            lens.drag.set(Optional.empty());
            ended.click(pointOf(event));
        } else if (ended != null) {
            ended.drag(pointOf(event), trace);
            ended.drop(List.copyOf(trace));
        }
        trace.clear();
        repaint();
    }

    private Gesture gestureAt(LensPainter painter, Point2D point) {
        Gestures gestures = new Gestures(lens, code, painter);
        if (lens.mode.get() == Lens.Mode.DRAWING) {
            return gestures.drawing();
        }
        return numberAt(painter, point)
                .map(gestures::onElement)
                .or(() -> nameAt(painter, point).map(gestures::onPart))
                .or(() -> dividerAt(painter, point).map(gestures::onDivider))
                .orElseGet(() -> gestures.picking(REACH));
    }

    private Cursor cursorAt(LensPainter painter, Point2D point) {
        if (lens.mode.get() == Lens.Mode.DRAWING) {
            return Cursor.CROSSHAIR;
        }
        if (numberAt(painter, point).isPresent() || nameAt(painter, point).isPresent()) {
            return Cursor.HAND;
        }
        return dividerAt(painter, point)
                .map(painter.glyph().analysis().dividers()::get)
                .map(divider -> divider.vertical() ? Cursor.H_RESIZE : Cursor.V_RESIZE)
                .orElse(Cursor.DEFAULT);
    }

    private Optional<Integer> numberAt(LensPainter painter, Point2D point) {
        return Tags.indexAt(painter.tags().elements(), point).filter(index -> lens.elementsLayer.get());
    }

    private Optional<Integer> nameAt(LensPainter painter, Point2D point) {
        return Tags.indexAt(painter.tags().parts(), point).filter(index -> lens.partsLayer.get());
    }

    private Optional<Integer> dividerAt(LensPainter painter, Point2D point) {
        List<Box> reaches = IntStream.range(0, painter.glyph().analysis().cuts().size())
                .mapToObj(index -> Boxes.grown(painter.dividerBox(index), REACH))
                .toList();
        return Tags.indexAt(reaches, point).filter(index -> lens.formLayer.get());
    }

    private static Point2D pointOf(MouseEvent event) {
        return new Point2D(event.getX(), event.getY());
    }
}
