package org.bihua.studio.annotate;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.actions.Menus;
import org.bihua.studio.canvas.Framing;
import org.bihua.studio.canvas.Row;
import org.bihua.studio.canvas.Sheet;
import org.bihua.studio.canvas.SheetCanvas;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.tools.Toolbox;
import org.bihua.studio.ui.Widgets;

/** The canvas. A line or page too large to be mended at its fitted size has a close-up under it, where the tools work too. */
final class Easel extends StackPane {
    private static final double ZOOM_STEP = 1.4;
    /** Below this height on the screen, in pixels, strokes are too close together to point at. */
    private static final double LOWEST_WORKABLE_LINE = 60;

    private static final double ROOM_FOR_BOTH = 380;

    private final SheetCanvas whole;
    private final SheetCanvas closeUp;

    Easel(Editor editor, Toolbox toolbox, Commands commands) {
        getStyleClass().add("easel");
        whole = new SheetCanvas(editor.shownSheet(), Framing.WHOLE, editor.focus(), toolbox.tool());
        whole.setId("canvas");
        closeUp = new SheetCanvas(editor.shownSheet(), Framing.CLOSE_UP, editor.focus(), toolbox.tool());
        closeUp.setId("close-up");
        BooleanBinding wanted = Bindings.createBooleanBinding(
                () -> editor.sheet().get().filter(this::needsCloseUp).isPresent(),
                editor.sheet(),
                widthProperty(),
                heightProperty());
        VBox canvases = new VBox(Widgets.growing(whole), Widgets.shownIf(wanted, Widgets.column("close-up", closeUp)));
        // The close-up comes and goes with the easel's size, so it must not have a say in that size.
        setPrefSize(0, 0);
        getChildren().addAll(canvases, new CanvasNotes(editor, toolbox, commands));

        ContextMenu menu = Menus.forGlyph(commands);
        canvases.setOnContextMenuRequested(
                event -> menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
        // A gesture must never act on a reading that is only previewed.
        canvases.addEventFilter(
                MouseEvent.MOUSE_PRESSED, event -> editor.preview().set(Optional.empty()));

        BooleanBinding open = editor.holds(sheet -> true);
        commands.on(Action.ZOOM_IN, () -> whole.zoom(ZOOM_STEP)).when(open);
        commands.on(Action.ZOOM_OUT, () -> whole.zoom(1 / ZOOM_STEP)).when(open);
        commands.on(Action.ZOOM_TO_FIT, whole::fit).when(open);
    }

    @Override
    public void requestFocus() {
        whole.requestFocus();
    }

    boolean isInGesture() {
        return whole.isPressed() || closeUp.isPressed();
    }

    void dropGesture() {
        whole.dropGesture();
        closeUp.dropGesture();
    }

    private boolean needsCloseUp(Sheet sheet) {
        return getHeight() >= ROOM_FOR_BOTH
                && sheet.rows().stream().noneMatch(Row::vertical)
                && SheetCanvas.lineHeightAt(sheet, getWidth(), getHeight()) < LOWEST_WORKABLE_LINE;
    }
}
