package org.bihua.studio.annotate;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.bihua.engine.sample.Region;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.tools.Toolbox;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** What floats at the foot of the canvas: what can be done with picked ink, or else how the tool works. */
final class CanvasNotes extends StackPane {
    CanvasNotes(Editor editor, Toolbox toolbox, Commands commands) {
        getStyleClass().add("canvas-notes");
        setPickOnBounds(false);
        HBox offers = Widgets.row(
                "offers",
                offer(commands, Action.GIVE_TO_PREVIOUS, MaterialDesignA.ARROW_LEFT),
                offer(commands, Action.GIVE_TO_NEXT, MaterialDesignA.ARROW_RIGHT),
                offer(commands, Action.NEW_GLYPH, MaterialDesignS.SHAPE_SQUARE_PLUS),
                offer(commands, Action.NEW_LINE, MaterialDesignP.PLAYLIST_PLUS),
                offer(commands, Action.NOISE, MaterialDesignE.ERASER),
                offer(commands, Action.NOT_NOISE, MaterialDesignR.RESTORE));
        offers.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        Label hint = Widgets.label(
                Words.live(
                        () -> Words.get(
                                editor.preview().get().isPresent()
                                        ? "hint.preview"
                                        : Words.key("hint", toolbox.chosen().get())),
                        toolbox.chosen(),
                        editor.preview()),
                "hint");
        hint.setMouseTransparent(true);
        getChildren()
                .addAll(
                        Widgets.shownIf(editor.focus().picked.isNotEqualTo(Region.EMPTY), offers),
                        Widgets.shownIf(offers.visibleProperty().not(), hint));
    }

    private static Node offer(Commands commands, Action action, Ikon icon) {
        Button button = Buttons.labelled(commands, action, icon, "flat");
        return Widgets.shownIf(button.disableProperty().not(), button);
    }
}
