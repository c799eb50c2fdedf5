package org.bihua.studio.review;

import java.util.function.Consumer;
import javafx.scene.control.TextField;
import org.bihua.studio.ui.Prompt;
import org.bihua.studio.ui.Widgets;

/** Asks for the name that a person's work is credited to. */
public final class NameForm extends Prompt {
    public NameForm(String present, Consumer<String> done) {
        TextField name = new TextField(present);
        name.setId("name");
        getChildren().addAll(Widgets.wrapping(Widgets.label("review.name.hint", "muted")), name);
        end(name, "review.name.done", () -> done.accept(name.getText().strip()))
                .disableProperty()
                .bind(name.textProperty().map(String::isBlank));
    }
}
