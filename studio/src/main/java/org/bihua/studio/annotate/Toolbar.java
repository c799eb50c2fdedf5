package org.bihua.studio.annotate;

import java.util.function.BiFunction;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.actions.Group;
import org.bihua.studio.actions.Menus;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.ui.Widgets;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignK;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;

/** The tools, and the buttons for the commonest edits. */
final class Toolbar extends HBox {
    Toolbar(Editor editor, Commands commands) {
        getStyleClass().addAll("row", "toolbar");
        BiFunction<Action, Ikon, Node> button = (action, icon) -> Buttons.icon(commands, action, icon);
        getChildren()
                .addAll(
                        button.apply(Action.SELECT_TOOL, MaterialDesignC.CURSOR_DEFAULT_OUTLINE),
                        button.apply(Action.KNIFE_TOOL, MaterialDesignK.KNIFE),
                        button.apply(Action.LASSO_TOOL, MaterialDesignL.LASSO),
                        button.apply(Action.GATHER_TOOL, MaterialDesignM.MAGNET),
                        button.apply(Action.NOISE_TOOL, MaterialDesignE.ERASER),
                        divider(),
                        button.apply(Action.CUT, MaterialDesignC.CONTENT_CUT),
                        button.apply(Action.JOIN, MaterialDesignA.ARROW_COLLAPSE_HORIZONTAL),
                        button.apply(Action.DELETE, MaterialDesignD.DELETE_OUTLINE),
                        divider(),
                        button.apply(Action.UNDO, MaterialDesignU.UNDO),
                        button.apply(Action.REDO, MaterialDesignR.REDO),
                        Widgets.spacer(),
                        Widgets.shownIf(
                                editor.holds(sheet -> true),
                                Widgets.row(
                                        "choosers",
                                        Menus.chooser(commands, Group.KIND),
                                        Menus.chooser(commands, Group.LANGUAGE))),
                        divider(),
                        button.apply(Action.ZOOM_OUT, MaterialDesignM.MAGNIFY_MINUS_OUTLINE),
                        button.apply(Action.ZOOM_IN, MaterialDesignM.MAGNIFY_PLUS_OUTLINE),
                        button.apply(Action.ZOOM_TO_FIT, MaterialDesignF.FIT_TO_PAGE_OUTLINE));
    }

    private static Node divider() {
        return Widgets.styled(new Pane(), "divider");
    }
}
