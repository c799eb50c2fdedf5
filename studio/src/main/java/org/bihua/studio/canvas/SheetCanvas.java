package org.bihua.studio.canvas;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.bihua.engine.sample.Box;
import org.jspecify.annotations.Nullable;

/** Shows a sheet, zooms and pans it, and hands the primary button to the tool. */
public final class SheetCanvas extends PaintedPane {
    private static final double REACH = 6;
    private static final double SIDE_MARGIN = 30;
    /** Room for the labels and their signs. */
    private static final double LABEL_MARGIN = 64;

    /** Limits to a line's height on the screen when it is zoomed, in pixels. */
    private static final double TALLEST = 2400;

    private static final double LOWEST = 4;
    private static final double ZOOM_PER_WHEEL_PIXEL = 1.005;

    private final ObservableValue<Optional<Sheet>> sheet;
    private final Framing framing;
    private final Focus focus;
    private final ObservableValue<Tool> tool;

    /** None while the framing decides. */
    private @Nullable Viewport chosenView;

    private Tool.@Nullable Gesture gesture;
    private @Nullable Point2D panFrom;

    public SheetCanvas(
            ObservableValue<Optional<Sheet>> sheet, Framing framing, Focus focus, ObservableValue<Tool> tool) {
        this.sheet = sheet;
        this.framing = framing;
        this.focus = focus;
        this.tool = tool;

        setFocusTraversable(true);
        repaintOn(sheet, focus.place, focus.picked, focus.feedback, focus.replayed);
        sheet.subscribe((before, after) -> {
            dropGesture();
            if (!before.map(SheetCanvas::arrangement).equals(after.map(SheetCanvas::arrangement))) {
                fit();
            }
        });
        focus.place.subscribe((before, after) -> reveal(after));
        setOnMouseMoved(event -> pointer(event).map(tool.getValue()::cursor).ifPresent(this::setCursor));
        setOnMousePressed(this::pressed);
        setOnMouseDragged(this::dragged);
        setOnMouseReleased(this::released);
        setOnScroll(this::scrolled);
        setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
    }

    public void fit() {
        chosenView = null;
        repaint();
    }

    /** Zooms around the selected glyph. */
    public void zoom(double factor) {
        Box around = sheet.getValue()
                .flatMap(shown -> shown.figure(focus.place.get()))
                .map(figure -> viewport().toScreen(figure.box()))
                .orElse(screen());
        zoom(factor, around.centreX(), around.centreY());
    }

    /** Abandons the gesture that is under way, if one is. */
    public void dropGesture() {
        gesture = null;
        focus.feedback.set(Feedback.NONE);
    }

    /** How high a line would be, in pixels, if a sheet were fitted to a canvas of this size. */
    public static double lineHeightAt(Sheet sheet, double width, double height) {
        return sheet.lineSize()
                * Framing.WHOLE
                        .viewport(sheet, Place.START, frameIn(width, height))
                        .scale();
    }

    public Optional<Sheet> sheet() {
        return sheet.getValue();
    }

    public Viewport viewport() {
        if (chosenView != null) {
            return chosenView;
        }
        return sheet.getValue()
                .map(shown -> framing.viewport(shown, focus.place.get(), frame()))
                .orElse(new Viewport(1, 0, 0));
    }

    @Override
    protected void paint(GraphicsContext g) {
        sheet.getValue().ifPresent(shown -> painter(shown).paint(g));
    }

    private void pressed(MouseEvent event) {
        requestFocus();
        dropGesture();
        if (framing == Framing.CLOSE_UP) {
            // What is pressed must stay under the pointer, though the press may select another glyph.
            show(viewport());
        }
        if (event.getButton() == MouseButton.PRIMARY) {
            gesture = pointer(event).flatMap(tool.getValue()::press).orElse(null);
        } else if (event.getButton() == MouseButton.SECONDARY) {
            pointer(event)
                    .flatMap(pointer ->
                            pointer.labelled().or(() -> pointer.sheet().figureAround(pointer.at(), pointer.reach())))
                    .ifPresent(figure -> focus.place.set(figure.place()));
        }
        panFrom = gesture == null ? new Point2D(event.getX(), event.getY()) : null;
    }

    private void dragged(MouseEvent event) {
        boolean moved = !event.isStillSincePress();
        if (gesture != null) {
            // Even the first few pixels count: a loop round a thin stroke turns a corner within them.
            pointer(event).map(gesture::drag).filter(feedback -> moved).ifPresent(focus.feedback::set);
        } else if (panFrom != null && moved) {
            show(viewport().panned(event.getX() - panFrom.getX(), event.getY() - panFrom.getY()));
            panFrom = new Point2D(event.getX(), event.getY());
        }
    }

    private void released(MouseEvent event) {
        dragged(event);
        Tool.Gesture ended = gesture;
        dropGesture();
        if (ended != null) {
            pointer(event).ifPresent(event.isStillSincePress() ? ended::click : ended::drop);
        }
    }

    private void scrolled(ScrollEvent event) {
        if (Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
            show(viewport().panned(event.getDeltaX(), 0));
        } else {
            zoom(Math.pow(ZOOM_PER_WHEEL_PIXEL, event.getDeltaY()), event.getX(), event.getY());
        }
    }

    private void zoom(double factor, double x, double y) {
        sheet.getValue().ifPresent(shown -> {
            double height = shown.lineSize() * viewport().scale();
            show(viewport().zoomed(Math.max(LOWEST, Math.min(TALLEST, height * factor)) / height, x, y));
        });
    }

    private void reveal(Place place) {
        if (isPressed()) {
            return;
        }
        if (framing == Framing.CLOSE_UP) {
            fit();
        } else if (chosenView != null) {
            sheet.getValue()
                    .flatMap(shown -> shown.figure(place))
                    .ifPresent(figure -> show(viewport().revealing(figure.box(), frame())));
        }
    }

    private void show(Viewport view) {
        chosenView = view;
        repaint();
    }

    private Optional<Pointer> pointer(MouseEvent event) {
        return sheet.getValue().map(shown -> {
            Viewport view = viewport();
            SheetPainter painter = painter(shown);
            return new Pointer(
                    shown,
                    view.toSample(event.getX(), event.getY()),
                    REACH / view.scale(),
                    event.isShiftDown(),
                    event.getClickCount(),
                    painter.labels().stream()
                            .flatMap(labels -> labels.at(event.getX(), event.getY()).stream())
                            .findFirst(),
                    painter.grips().flatMap(grips -> grips.at(event.getX(), event.getY())));
        });
    }

    private SheetPainter painter(Sheet shown) {
        return new SheetPainter(shown, focus, viewport(), screen());
    }

    private Box screen() {
        return new Box(0, 0, getWidth(), getHeight());
    }

    private Box frame() {
        return frameIn(getWidth(), getHeight());
    }

    private static Box frameIn(double width, double height) {
        return Box.between(SIDE_MARGIN, LABEL_MARGIN, width - SIDE_MARGIN, height - SIDE_MARGIN);
    }

    /** Zoom and pan outlast an edit, but not a change of sample or of how it is laid out. */
    private static Arrangement arrangement(Sheet sheet) {
        return new Arrangement(sheet.sample().id(), sheet.isSpread());
    }

    private record Arrangement(long sample, boolean spread) {}
}
