package org.bihua.studio.review;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.bihua.projects.annotation.Flag;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.canvas.Signs;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The selected glyph's flag, if it has one: its kind, its remark, and who set it. */
public final class FlagNote extends VBox {
    public FlagNote(Editor editor, Commands commands) {
        Look.give(this, "flag-note");
        ObservableValue<Flag> flag = editor.selected()
                .map(selected -> selected.map(figure -> figure.glyph().flag()).orElse(null));
        Widgets.shownIf(flag.map(present -> true).orElse(false), this);
        Node remove = Buttons.icon(commands, Action.UNFLAG, MaterialDesignC.CLOSE);
        flag.subscribe(now ->
                Optional.ofNullable(now).ifPresentOrElse(present -> show(present, remove), getChildren()::clear));
    }

    private void show(Flag flag, Node remove) {
        Label kind = Widgets.label(Words.key("review.flag", flag.kind()), "strong");
        getChildren().setAll(Widgets.row("heading", Signs.flag(), kind, Widgets.spacer(), remove));
        if (!flag.remark().isEmpty()) {
            getChildren().add(Widgets.wrapping(Widgets.text(flag.remark())));
        }
        getChildren().add(Widgets.wrapping(Widgets.label(Words.live(() -> Credits.of(flag.by())), "muted", "small")));
    }
}
