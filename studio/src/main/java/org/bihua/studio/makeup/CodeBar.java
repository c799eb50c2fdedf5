package org.bihua.studio.makeup;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.bihua.engine.strokecode.InvalidCodeException;
import org.bihua.projects.annotation.Coding;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Buttons;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.ui.Fields;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;

/** The code as text that can be typed over, and whose code it is. */
final class CodeBar extends HBox {
    private final Lens lens;
    private final TextField field = new TextField();
    private final ObjectProperty<Optional<InvalidCodeException>> refusal = new SimpleObjectProperty<>(Optional.empty());

    CodeBar(Lens lens, CodeEdits edits, Commands commands, Runnable giveBackKeys) {
        this.lens = lens;
        getStyleClass().addAll("row", "code-bar");
        field.setId("code");
        field.setTooltip(Widgets.tip(Action.TYPE_CODE.title()));
        Fields.mirroring(field, lens.shown.map(glyph -> glyph.map(
                        shown -> String.join(" ", shown.code().groups()))
                .orElse("")));
        field.setPrefColumnCount(16);
        Fields.leavable(field, giveBackKeys);
        // The field is left only once its code is valid, so that one slip does not cost all 22 symbols.
        field.setOnAction(event -> edits.type(field.getText(), giveBackKeys, this::refuse));
        field.textProperty().subscribe(text -> refusal.set(Optional.empty()));
        refusal.subscribe(now -> field.pseudoClassStateChanged(Styles.STATE_DANGER, now.isPresent()));

        Label note = Widgets.label(Words.live(this::note, lens.shown, refusal), "small", "note");
        note.setId("code-note");
        note.setWrapText(true);
        refusal.subscribe(now -> note.pseudoClassStateChanged(Styles.STATE_DANGER, now.isPresent()));
        getChildren()
                .addAll(
                        Widgets.whole(field),
                        note,
                        Widgets.spacer(),
                        offer(commands, Action.CONFIRM_CODE, MaterialDesignC.CHECK),
                        offer(commands, Action.RESET_CODE, MaterialDesignR.RESTORE));
    }

    void edit() {
        Fields.edit(field);
    }

    private Node offer(Commands commands, Action action, Ikon icon) {
        Button button = Buttons.labelled(commands, action, icon, "flat");
        return Widgets.shownIf(button.disableProperty().not().and(refusal.isEqualTo(Optional.empty())), button);
    }

    private void refuse(InvalidCodeException invalid) {
        refusal.set(Optional.of(invalid));
        selectSymbol(invalid.position());
    }

    /** Positions count from 1, and pass over spaces. */
    private void selectSymbol(int position) {
        String text = field.getText();
        int index = IntStream.range(0, text.length())
                .filter(i -> !Character.isWhitespace(text.charAt(i)))
                .skip(position - 1L)
                .findFirst()
                .orElse(text.length());
        field.selectRange(index, Math.min(text.length(), index + 1));
    }

    private String note() {
        return refusal.get()
                .map(invalid -> Words.get(
                        "makeup.invalid", invalid.position(), Words.get(Words.key("makeup.invalid", invalid.reason()))))
                .or(() -> lens.shown.get().map(glyph -> Words.get(standingOf(glyph))))
                .orElse("");
    }

    private static String standingOf(Dissection glyph) {
        Coding coding = glyph.makeup().coding();
        if (coding == null) {
            return "makeup.code.proposed";
        }
        return coding.typed() == null ? "makeup.code.confirmed" : "makeup.code.typed";
    }
}
