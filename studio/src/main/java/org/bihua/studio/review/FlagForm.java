package org.bihua.studio.review;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import org.bihua.projects.annotation.Flag;
import org.bihua.studio.ui.Fields;
import org.bihua.studio.ui.Prompt;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** Asks for the kind of a flag and a remark. The remark has the focus, and Up and Down choose the kind. */
public final class FlagForm extends Prompt {
    private static final List<Flag.Kind> KINDS = List.of(Flag.Kind.UNSURE, Flag.Kind.DAMAGED, Flag.Kind.VARIANT);

    private final ToggleGroup kinds = new ToggleGroup();

    public FlagForm(Optional<Flag> present, BiConsumer<Flag.Kind, String> done) {
        Look.give(this, "flag-form");
        TextField remark = new TextField(present.map(Flag::remark).orElse(""));
        remark.setId("remark");
        remark.promptTextProperty().bind(Words.bind("review.flag.remark"));
        Fields.stepping(remark, step -> choose(Math.floorMod(chosen() + step, KINDS.size())));
        for (Flag.Kind kind : KINDS) {
            String key = Words.key("review.flag", kind);
            RadioButton option = Widgets.whole(new RadioButton(Words.get(key)));
            option.setId(key.replace('.', '-'));
            option.setToggleGroup(kinds);
            option.setOnMouseClicked(event -> remark.requestFocus());
            getChildren().add(Widgets.row("kind", option, Widgets.wrapping(Widgets.label(key + ".hint", "muted"))));
        }
        choose(present.map(flag -> KINDS.indexOf(flag.kind())).orElse(0));
        getChildren().add(remark);
        end(
                remark,
                "review.flag.done",
                () -> done.accept(KINDS.get(chosen()), remark.getText()),
                Widgets.label("review.flag.keys", "muted", "small"));
    }

    private int chosen() {
        return kinds.getToggles().indexOf(kinds.getSelectedToggle());
    }

    private void choose(int index) {
        kinds.selectToggle(kinds.getToggles().get(index));
    }
}
