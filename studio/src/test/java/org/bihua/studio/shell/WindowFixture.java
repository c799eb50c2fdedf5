package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportProgress;
import org.bihua.studio.actions.Action;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.canvas.Sheet;
import org.bihua.studio.canvas.SheetCanvas;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Theme;
import org.bihua.studio.ui.Words;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.support.ReflectionSupport;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The real window on a real project, worked by mouse and keys. A warning in the log fails the test. */
abstract class WindowFixture {
    static final String ANNOTATOR = "first annotator";

    private static final int PATIENCE_SECONDS = 120;
    private static final int DRAG_STEPS = 4;

    @TempDir
    Path folder;

    final FxRobot robot = new FxRobot();
    final AnsweredDialogs dialogs = new AnsweredDialogs();
    Stage stage;
    private Shell shell;
    private final List<String> complaints = new CopyOnWriteArrayList<>();
    private final Handler listener = new StreamHandler() {
        @Override
        public synchronized void publish(LogRecord record) {
            String source = String.valueOf(record.getLoggerName());
            if (record.getLevel().intValue() >= Level.WARNING.intValue()
                    && (source.startsWith("javafx") || source.startsWith("org.bihua"))) {
                complaints.add(record.getMessage() + " " + record.getThrown());
            }
        }
    };

    @BeforeEach
    void startToolkit() throws TimeoutException, IOException {
        FxToolkit.registerPrimaryStage();
        Logger.getLogger("").addHandler(listener);
        new Settings(Theme.LIGHT, Locale.ENGLISH, ANNOTATOR, List.of()).write(home().settings());
    }

    @AfterEach
    void closeAndCheckTheLog() {
        robot.release(new KeyCode[0]).release(new MouseButton[0]);
        closeWindow();
        Logger.getLogger("").removeHandler(listener);
        assertThat(complaints).isEmpty();
    }

    Home home() {
        return new Home(folder.resolve("home"));
    }

    Path projectFolder() {
        return folder.resolve("project");
    }

    SampleFolder files() {
        return new SampleFolder(folder.resolve("files"));
    }

    /** Opens the window on a project that holds {@link #files}. */
    void openWithFiles(SampleKind kind) {
        openWithFiles(new ImportOptions(kind, Language.GENERAL, false));
    }

    /** The same, with the files' labels still to be confirmed. */
    void openWithProposals() {
        openWithFiles(new ImportOptions(SampleKind.AUTO, Language.GENERAL, true));
    }

    private void openWithFiles(ImportOptions options) {
        try (Project project = Project.openOrCreate(projectFolder())) {
            assertThat(project.importFiles(List.of(files().path()), options, ImportProgress.IGNORED)
                            .problems())
                    .isEmpty();
        }
        openWindow(Optional.of(projectFolder()));
    }

    void openWindow(Optional<Path> project) {
        robot.interact(() -> {
            stage = new Stage();
            shell = new Shell(stage, home(), dialogs);
            shell.start(Opening.first(project, home()));
        });
        robot.targetWindow(stage);
        settle();
    }

    void closeWindow() {
        if (shell != null) {
            robot.interact(stage::close);
            shell.close();
            shell = null;
        }
    }

    /** Waits until nothing runs in the background and the window has been laid out. */
    void settle() {
        await(() -> !shell.busy());
        onFx(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
            return stage;
        });
        await(() -> !shell.busy());
    }

    void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> onFx(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("the window never got there", e);
        }
    }

    static <T> T onFx(Callable<T> question) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(question));
    }

    /** The warnings so far, which then no longer fail the test. */
    List<String> takeComplaints() {
        List<String> taken = List.copyOf(complaints);
        complaints.clear();
        return taken;
    }

    Session session() {
        return shell.session().orElseThrow();
    }

    Project project() {
        return session().project();
    }

    SheetCanvas canvas() {
        return robot.lookup("#canvas").query();
    }

    /** What the canvas shows. */
    Sheet sheet() {
        return onFx(() -> canvas().sheet().orElseThrow());
    }

    /** The open sample, read back from the project. */
    Sample stored() {
        Sample sample = project().sample(sheet().sample().id());
        assertThat(sheet().sample().annotation())
                .as("what is shown is what is stored")
                .isEqualTo(sample.annotation());
        return sample;
    }

    List<Region> regions() {
        return stored().annotation().glyphs().stream()
                .map(AnnotatedGlyph::region)
                .toList();
    }

    Figure figure(int index) {
        return sheet().figures().get(index);
    }

    String textOf(String query) {
        Node node = robot.lookup(query).query();
        return onFx(() -> node instanceof Labeled labeled ? labeled.getText() : ((TextInputControl) node).getText());
    }

    /** The text of all the labels in a part of the window. */
    List<String> labelsIn(String query) {
        return onFx(() -> robot.lookup(query + " .label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList());
    }

    void press(KeyCode... chord) {
        robot.push(chord);
        settle();
    }

    /** Types over what is in the focused field, and presses Enter. */
    void enter(String text) {
        robot.write(text);
        press(KeyCode.ENTER);
    }

    /** Puts text into the focused field as an input method would. The robot cannot type beyond the basic plane. */
    void insert(String text) {
        robot.interact(() -> ((TextInputControl) stage.getScene().getFocusOwner()).replaceSelection(text));
        settle();
    }

    /** Whether something is on the screen. */
    boolean shows(String query) {
        return onFx(() -> robot.lookup(query).queryAll().stream()
                .anyMatch(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible)));
    }

    void click(String query) {
        click(centreOf(robot.lookup(query).match(Node::isVisible).query()));
    }

    void click(Point2D screen) {
        jump(screen);
        robot.press(MouseButton.PRIMARY).release(MouseButton.PRIMARY);
        settle();
    }

    /** Presses buttons so quickly that no worker can answer in between. */
    void fire(String... buttons) {
        robot.interact(() -> Stream.of(buttons)
                .forEach(query -> robot.lookup(query).queryButton().fire()));
        settle();
    }

    /** Presses at the first point, moves through the rest, and lets go. */
    void drag(List<Point2D> screen) {
        hold(screen);
        robot.release(MouseButton.PRIMARY);
        settle();
    }

    void hold(List<Point2D> screen) {
        jump(screen.get(0));
        robot.press(MouseButton.PRIMARY);
        int steps = screen.size() > 2 ? 1 : DRAG_STEPS;
        for (int i = 1; i < screen.size(); i++) {
            for (int step = 1; step <= steps; step++) {
                jump(screen.get(i - 1).interpolate(screen.get(i), (double) step / steps));
            }
        }
    }

    void jump(Point2D screen) {
        robot.robotContext().getMouseRobot().moveNoWait(screen);
    }

    /** Chooses a menu item without opening its menu. */
    void choose(Action action) {
        String id = Words.key("item", action).replace('.', '-');
        MenuItem item =
                menuItems().filter(each -> id.equals(each.getId())).findFirst().orElseThrow();
        assertThat(item.isDisable()).as("%s is disabled", action).isFalse();
        robot.interact(item::fire);
        settle();
    }

    Stream<MenuItem> menuItems() {
        return robot.lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                .flatMap(WindowFixture::withChildren);
    }

    /** Where a point of the sheet is on the screen. */
    Point2D at(double x, double y) {
        return onFx(() -> canvas().localToScreen(canvas().viewport().toScreen(x, y)));
    }

    /** Where a pen point or pixel of a glyph is on the screen. */
    Point2D at(Figure figure, int unit) {
        Handwriting handwriting = sheet().handwriting();
        return at(handwriting.x(unit) + figure.patch().shift(), handwriting.y(unit));
    }

    List<Point2D> loopAround(Box box) {
        double margin = 2 / onFx(() -> canvas().viewport().scale());
        return List.of(
                at(box.x() - margin, box.y() - margin),
                at(box.right() + margin, box.y() - margin),
                at(box.right() + margin, box.bottom() + margin),
                at(box.x() - margin, box.bottom() + margin));
    }

    static Point2D centreOf(Node node) {
        Bounds bounds = onFx(() -> node.localToScreen(node.getLayoutBounds()));
        return new Point2D(bounds.getCenterX(), bounds.getCenterY());
    }

    /**
     * Drops files on the window. Monocle's own drag and drop fails once an earlier window has closed, so a drag is
     * begun only to get a dragboard, and emptied before Monocle sees it.
     */
    void drop(Path... paths) {
        Node source = robot.lookup(".status-bar").query();
        robot.interact(() -> source.setOnDragDetected(detected -> {
            Dragboard board = source.startDragAndDrop(TransferMode.COPY);
            board.setContent(
                    Map.of(DataFormat.FILES, Stream.of(paths).map(Path::toFile).toList()));
            DragEvent over = dragEvent(DragEvent.DRAG_OVER, board);
            source.fireEvent(over);
            if (over.isAccepted()) {
                source.fireEvent(dragEvent(DragEvent.DRAG_DROPPED, board));
            }
            board.clear();
        }));
        drag(List.of(centreOf(source), centreOf(source).add(40, 0)));
        robot.interact(WindowFixture::releaseDragboard);
    }

    /** Until a drag ends, which this one never does, JavaFX reads its board in the place of the clipboard. */
    private static void releaseDragboard() {
        Class<?> clipboard = ReflectionSupport.tryToLoadClass("com.sun.javafx.tk.quantum.QuantumClipboard")
                .getOrThrow(IllegalStateException::new);
        ReflectionSupport.invokeMethod(
                ReflectionSupport.findMethod(clipboard, "releaseCurrentDragboard")
                        .orElseThrow(),
                null);
    }

    private static DragEvent dragEvent(EventType<DragEvent> type, Dragboard board) {
        return new DragEvent(type, board, 0, 0, 0, 0, TransferMode.COPY, null, null, null);
    }

    private static Stream<MenuItem> withChildren(MenuItem item) {
        return item instanceof Menu menu
                ? Stream.concat(Stream.of(item), menu.getItems().stream().flatMap(WindowFixture::withChildren))
                : Stream.of(item);
    }
}
