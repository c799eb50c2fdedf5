package org.bihua.studio.proof;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.VBox;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.canvas.Focus;
import org.bihua.studio.canvas.Framing;
import org.bihua.studio.canvas.SheetCanvas;
import org.bihua.studio.canvas.Tool;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The current glyph in its line, and the way from there to the editor. */
final class LineStrip extends VBox {
    private final Focus focus = new Focus();

    /** The last line stays until the next has been read, so that the strip does not flicker. */
    private final ObjectProperty<Optional<Sighting>> shown = new SimpleObjectProperty<>(Optional.empty());

    LineStrip(ObservableValue<Optional<Sighting>> sighting, Tray tray, Commands commands) {
        getStyleClass().add("line-strip");
        Tool onlyLooking = pointer -> Optional.empty();
        SheetCanvas canvas = new SheetCanvas(
                shown.map(now -> now.map(Sighting::sheet)),
                Framing.CLOSE_UP,
                focus,
                new SimpleObjectProperty<>(onlyLooking));
        canvas.setId("proof-line");
        canvas.setFocusTraversable(false);
        canvas.setMouseTransparent(true);
        Label whence =
                Widgets.label(Words.live(() -> shown.get().map(Sighting::whence).orElse(""), shown), "muted", "small");
        whence.setId("proof-whence");
        whence.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        getChildren()
                .addAll(
                        Widgets.row(
                                "heading",
                                whence,
                                Widgets.spacer(),
                                Buttons.labelled(
                                        commands, Action.OPEN_IN_EDITOR, MaterialDesignP.PENCIL_OUTLINE, "flat")),
                        canvas);
        sighting.subscribe(found -> found.ifPresent(now -> {
            shown.set(found);
            focus.place.set(now.place());
        }));
        tray.selection.subscribe(now -> {
            if (now.tiles().isEmpty()) {
                shown.set(Optional.empty());
            }
        });
    }
}
