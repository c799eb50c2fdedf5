package org.bihua.studio.benchmark;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.cli.Main;

/**
 * Starts the real program, and times it from each input to the frame that shows the outcome. It changes the project,
 * and keeps its settings in {@code BIHUA_HOME}, so give it a copy and a scratch folder.
 *
 * <p>Arguments: the project, then any of {@code queue}, {@code grid}, {@code edit}, {@code round} (edits during one), {@code scan},
 * and {@code find=TEXT}, which narrows the queue for the parts after it. {@code -Deach=true} prints every time, and
 * {@code -Dedits=N} sets the number of edits.
 */
public final class WindowBenchmark {
    /** The pace of a very quick annotator: between two keys, and for a first look at a line. */
    private static final long KEY_MILLIS = 150;

    private static final long LOOK_MILLIS = 600;
    private static final int STEPS = Integer.getInteger("steps", 20);
    private static final int EDITS = Integer.getInteger("edits", 200);
    private static final int FRAMES = 128;
    private static final int FRAMES_ONE_WAY = 16;
    private static final double WHEEL_NOTCH = 40;
    private static final String COMMON = "的一是不了在人有我他这个们中来上大为和国";

    private final Driver window;

    private WindowBenchmark(Driver window) {
        this.window = window;
    }

    public static void main(String[] args) {
        Objects.requireNonNull(System.getenv("BIHUA_HOME"), "set BIHUA_HOME to a scratch folder");
        new Thread(() -> {
                    try {
                        new WindowBenchmark(Driver.attach()).run(List.of(args).subList(1, args.length));
                    } finally {
                        Platform.exit();
                    }
                })
                .start();
        Main.main(new String[] {"open", args[0]});
    }

    private void run(List<String> parts) {
        awaitFirst("frame", () -> true);
        awaitFirst("sample", () -> window.sheet().isPresent());
        // The window asks a new user's name.
        window.time(() -> window.press(KeyCode.ESCAPE), () -> true);
        Driver.pause(5 * LOOK_MILLIS);
        System.out.println("window of " + Driver.ask(window::size) + " pixels");
        Timings.printHeading();
        for (String part : parts) {
            switch (part.split("=", 2)[0]) {
                case "queue" -> queue();
                case "grid" -> grid();
                case "edit" -> edit("edit", () -> true);
                case "round" -> editDuringRound();
                case "scan" -> panAndZoom();
                case "find" -> window.timeOnCanvas(() -> search(part.split("=", 2)[1]));
                default -> throw new IllegalArgumentException(part);
            }
        }
        Runtime heap = Runtime.getRuntime();
        heap.gc();
        System.out.printf(
                "heap in use: %d of %d MB%n", (heap.totalMemory() - heap.freeMemory()) >> 20, heap.maxMemory() >> 20);
    }

    private void awaitFirst(String what, BooleanSupplier shown) {
        window.time(() -> {}, shown);
        System.out.printf(
                "first %s drawn %d ms after Java started; processor time %d ms, of which the program's threads %.0f%n",
                what,
                ManagementFactory.getRuntimeMXBean().getUptime(),
                ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis(),
                Timings.effort());
    }

    private void queue() {
        measure(
                "next sample",
                3 * STEPS,
                KEY_MILLIS,
                step -> window.timeOnCanvas(() -> window.press(KeyCode.PAGE_DOWN)));
        List<String> states = List.of("#state-confirmed", "#state-unconfirmed", "#state-any");
        measure(
                "filter by state",
                STEPS + 1,
                LOOK_MILLIS,
                step -> filter(() -> window.click(states.get(step % states.size()))));
        measure("search", STEPS, LOOK_MILLIS, step -> filter(() -> search(COMMON.substring(step, step + 1))));
    }

    private void grid() {
        measure("open Proof", 1, LOOK_MILLIS, step -> gridPage(() -> window.press(KeyCode.DIGIT2, true)));
        measure("grid, next character", STEPS, LOOK_MILLIS, step -> gridPage(() -> window.press(KeyCode.PAGE_DOWN)));
        measure("grid page", STEPS, LOOK_MILLIS, step -> turnGridPage());
        window.time(() -> window.press(KeyCode.DIGIT1, true), () -> true);
    }

    /** A screenful on; at the end, to the next character, untimed. */
    private double turnGridPage() {
        VirtualFlow<?> rows = (VirtualFlow<?>) Driver.ask(() -> window.node("#proof-grid .virtual-flow"));
        if (Driver.ask(rows::getPosition) >= 1) {
            gridPage(() -> window.press(KeyCode.PAGE_DOWN));
            Driver.pause(LOOK_MILLIS);
        }
        return gridPage(() -> rows.scrollPixels(rows.getHeight()));
    }

    private void search(String text) {
        TextField search = (TextField) window.node("#search");
        search.setText(text);
        search.fireEvent(new ActionEvent());
    }

    /** Until the queue shows its new rows and their number. */
    private double filter(Runnable input) {
        return window.time(
                input, () -> Character.isDigit(window.text("#queue-count").charAt(0)));
    }

    /** Until every tile in sight has its picture. */
    private double gridPage(Runnable input) {
        return window.time(input, () -> {
            List<Node> tiles = Stream.ofNullable(window.node("#proof-grid"))
                    .filter(grid -> grid.getOpacity() > 0)
                    .flatMap(grid -> grid.lookupAll(".glyph-tile .face").stream())
                    .filter(face -> Stream.iterate(face, Objects::nonNull, Node::getParent)
                            .allMatch(Node::isVisible))
                    .toList();
            return !tiles.isEmpty() && tiles.stream().allMatch(tile -> tile.lookup(".thumbnail") != null);
        });
    }

    /** In each line a join, a cut, a label and a confirmation. After each the model reads the rest of the line again. */
    private void edit(String name, BooleanSupplier goOn) {
        Timings timings = new Timings(name);
        while (timings.count() < EDITS && Driver.ask(goOn::getAsBoolean)) {
            window.timeOnCanvas(() -> window.press(KeyCode.PAGE_DOWN));
            Driver.pause(LOOK_MILLIS);
            for (KeyCode key : List.of(KeyCode.J, KeyCode.C, KeyCode.DIGIT2, KeyCode.SPACE)) {
                window.time(() -> window.press(key == KeyCode.SPACE ? KeyCode.END : KeyCode.HOME), () -> true);
                Driver.pause(KEY_MILLIS);
                if (Driver.ask(() -> window.sheet().orElseThrow().figures().size() > 1)) {
                    KeyCode pressed = key == KeyCode.SPACE && Driver.ask(this::endsConfirmed) ? KeyCode.U : key;
                    timings.add(() -> window.timeOnCanvas(() -> window.press(pressed)));
                }
            }
        }
        timings.print();
    }

    private boolean endsConfirmed() {
        List<Figure> figures = window.sheet().orElseThrow().figures();
        return figures.get(figures.size() - 1).glyph().confirmed();
    }

    private void editDuringRound() {
        window.time(() -> window.press(KeyCode.R, true), () -> true);
        edit("edit during a round", () -> window.node("#button-retrain").isDisabled());
    }

    private void panAndZoom() {
        System.out.println(
                Driver.ask(() -> window.sheet().orElseThrow().figures().size()) + " glyphs on the scan");
        Driver.pause(LOOK_MILLIS);
        frames("pan, whole page", step -> window.wheel(toAndFro(step), 0));
        frames("zoom", step -> window.wheel(0, toAndFro(step)));
        window.time(() -> window.wheel(0, 10 * WHEEL_NOTCH), () -> true);
        frames("pan, enlarged", step -> window.wheel(toAndFro(step), 0));
    }

    private static double toAndFro(int step) {
        return step / FRAMES_ONE_WAY % 2 == 0 ? WHEEL_NOTCH : -WHEEL_NOTCH;
    }

    private void frames(String name, IntConsumer input) {
        measure(name, FRAMES, 0, step -> window.time(() -> input.accept(step), () -> true));
    }

    private static void measure(String name, int times, long pauseMillis, IntToDoubleFunction step) {
        Timings timings = new Timings(name);
        while (timings.count() < times) {
            Driver.pause(pauseMillis);
            timings.add(() -> step.applyAsDouble(timings.count()));
        }
        timings.print();
    }
}
