package org.bihua.studio.makeup;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.canvas.Sheet;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** The way back to the line, the way along it, and the layers. */
final class LensBar extends HBox {
    LensBar(Editor editor, Commands commands, Runnable close) {
        getStyleClass().addAll("row", "toolbar");
        Label place = Widgets.label(Words.live(() -> placeIn(editor), editor.sheet(), editor.focus().place), "muted");
        getChildren()
                .addAll(
                        Buttons.icon(commands, Action.PREVIOUS_GLYPH, MaterialDesignC.CHEVRON_LEFT),
                        Widgets.whole(place),
                        Buttons.icon(commands, Action.NEXT_GLYPH, MaterialDesignC.CHEVRON_RIGHT),
                        Widgets.styled(new Pane(), "divider"),
                        Buttons.icon(commands, Action.UNDO, MaterialDesignU.UNDO),
                        Buttons.icon(commands, Action.REDO, MaterialDesignR.REDO),
                        Widgets.spacer(),
                        Buttons.labelled(commands, Action.PARTS_LAYER, MaterialDesignP.PUZZLE_OUTLINE, "flat"),
                        Buttons.labelled(commands, Action.FORM_LAYER, MaterialDesignV.VIEW_QUILT_OUTLINE, "flat"),
                        Buttons.labelled(commands, Action.ELEMENTS_LAYER, MaterialDesignV.VECTOR_POLYLINE, "flat"),
                        Widgets.styled(new Pane(), "divider"),
                        Widgets.iconButton(MaterialDesignC.CLOSE, "makeup.close", close));
    }

    private static String placeIn(Editor editor) {
        List<Figure> figures = editor.sheet().get().map(Sheet::figures).orElse(List.of());
        return Words.get(
                "makeup.place", editor.selected().get().map(figures::indexOf).orElse(-1) + 1, figures.size());
    }
}
