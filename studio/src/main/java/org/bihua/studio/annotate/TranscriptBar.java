package org.bihua.studio.annotate;

import atlantafx.base.controls.CustomTextField;
import java.util.List;
import java.util.Objects;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.HBox;
import org.bihua.engine.sample.Region;
import org.bihua.projects.edit.Edit;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.ui.Fields;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;

/** The selected line's text, which can be typed over, and the way on. */
final class TranscriptBar extends HBox {
    private final Editor editor;

    TranscriptBar(Editor editor, Commands commands, Runnable giveBackKeys) {
        this.editor = editor;
        getStyleClass().addAll("row", "transcript-bar");
        CustomTextField field = Widgets.styled(new CustomTextField(), "transcript");
        field.setId("transcript");
        field.promptTextProperty().bind(Words.bind("transcript.prompt"));
        field.setTooltip(Widgets.tip(Words.bind("transcript.tip")));
        field.setRight(Widgets.shownIf(
                editor.holds(sheet -> sheet.row(editor.place()).line().transcript() != null),
                Widgets.iconButton(
                        MaterialDesignL.LOCK_OUTLINE,
                        "transcript.release",
                        () -> transcribe(List.of(""), giveBackKeys))));
        Fields.mirroring(field, Bindings.createStringBinding(this::lineText, editor.sheet(), editor.focus().place));
        Fields.leavable(field, giveBackKeys);
        // The field is left only once its text fits, so that a long transcript with a slip need not be typed again.
        field.setOnAction(event -> transcribe(List.of(field.getText()), giveBackKeys));
        BooleanBinding open = editor.holds(sheet -> true);
        commands.on(Action.TYPE_TRANSCRIPT, () -> Fields.edit(field)).when(open);
        commands.on(Action.PASTE_TRANSCRIPT, this::paste).when(open);
        getChildren()
                .addAll(
                        Widgets.growing(field),
                        Buttons.labelled(commands, Action.READINGS, MaterialDesignF.FORMAT_LIST_NUMBERED, "flat"),
                        Buttons.labelled(commands, Action.WHY, MaterialDesignG.GRAPH_OUTLINE, "flat"),
                        Buttons.labelled(commands, Action.CONFIRM, MaterialDesignC.CHECK, "accent"));
    }

    private String lineText() {
        return editor.sheet()
                .get()
                .map(sheet -> sheet.row(editor.place()).line().text())
                .orElse("");
    }

    private void paste() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        transcribe(text.lines().filter(line -> !line.isBlank()).toList(), () -> {});
    }

    /** The texts go to the selected line and those after it. What is left over belongs to the last line. */
    private void transcribe(List<String> texts, Runnable onFit) {
        editor.inTurn(() -> editor.sheet().get().ifPresent(sheet -> {
            int first = editor.place().line();
            int count = Math.min(texts.size(), sheet.rows().size() - first);
            for (int i = 0; i < count; i++) {
                editor.apply(
                        new Edit.Transcribe(
                                first + i, String.join("", texts.subList(i, i + 1 < count ? i + 1 : texts.size()))),
                        Region.EMPTY,
                        onFit);
            }
        }));
    }
}
