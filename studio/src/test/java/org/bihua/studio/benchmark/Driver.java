package org.bihua.studio.benchmark;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.PickResult;
import javafx.scene.input.ScrollEvent;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import org.bihua.studio.canvas.Sheet;
import org.bihua.studio.canvas.SheetCanvas;

/** Works the running window from another thread, as a user would, and times each step until its frame is drawn. */
final class Driver {
    private static final long PATIENCE_MINUTES = 1;
    private static final long POLL_MILLIS = 20;

    private final Scene scene;

    /** Searching the scene at every frame would be timed too. */
    private final Map<String, Node> found = new HashMap<>();

    private Driver(Scene scene) {
        this.scene = scene;
    }

    /** Waits for the window that this process is opening. */
    static Driver attach() {
        while (true) {
            pause(POLL_MILLIS);
            if (toolkitRuns()) {
                Optional<Scene> scene =
                        ask(() -> Window.getWindows().stream().findFirst().map(Window::getScene));
                if (scene.isPresent()) {
                    return new Driver(scene.get());
                }
            }
        }
    }

    static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    /** The milliseconds from an input until the first frame that shows its outcome has been rendered. */
    double time(Runnable input, BooleanSupplier outcome) {
        CompletableFuture<Long> drawn = new CompletableFuture<>();
        Runnable watch = new Runnable() {
            @Override
            public void run() {
                if (outcome.getAsBoolean()) {
                    scene.removePostLayoutPulseListener(this);
                    Platform.runLater(() -> {
                        // A snapshot waits for the render thread, which has the frame to finish first.
                        new Rectangle(1, 1).snapshot(null, null);
                        drawn.complete(System.nanoTime());
                    });
                }
            }
        };
        long start = System.nanoTime();
        Platform.runLater(() -> {
            input.run();
            scene.addPostLayoutPulseListener(watch);
            Platform.requestNextPulse();
        });
        return (drawn.orTimeout(PATIENCE_MINUTES, TimeUnit.MINUTES).join() - start) / 1e6;
    }

    /** The same, for an input that changes what the canvas shows. */
    double timeOnCanvas(Runnable input) {
        Optional<Sheet> before = ask(this::sheet);
        return time(input, () -> !sheet().equals(before));
    }

    Optional<Sheet> sheet() {
        return node("#canvas") instanceof SheetCanvas canvas ? canvas.sheet() : Optional.empty();
    }

    String size() {
        return Math.round(scene.getWidth()) + "x" + Math.round(scene.getHeight());
    }

    Node node(String selector) {
        return found.computeIfAbsent(selector, scene::lookup);
    }

    String text(String selector) {
        return ((Labeled) node(selector)).getText();
    }

    void click(String selector) {
        ((ButtonBase) node(selector)).fire();
    }

    void press(KeyCode key) {
        press(key, false);
    }

    void press(KeyCode key, boolean shortcut) {
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        Event.fireEvent(
                scene.getFocusOwner(),
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, shortcut && !mac, false, shortcut && mac));
    }

    /** Turns the wheel over the middle of the canvas: up and down zooms, and sideways pans. */
    void wheel(double sideways, double up) {
        Node canvas = node("#canvas");
        Bounds area = canvas.localToScene(canvas.getLayoutBounds());
        double x = area.getCenterX();
        double y = area.getCenterY();
        canvas.fireEvent(new ScrollEvent(
                ScrollEvent.SCROLL,
                x,
                y,
                x,
                y,
                false,
                false,
                false,
                false,
                false,
                false,
                sideways,
                up,
                sideways,
                up,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                new PickResult(canvas, x, y)));
    }

    private static boolean toolkitRuns() {
        try {
            Platform.runLater(() -> {});
            return true;
        } catch (IllegalStateException notYet) {
            return false;
        }
    }
}
