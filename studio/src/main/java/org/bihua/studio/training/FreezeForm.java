package org.bihua.studio.training;

import java.util.function.Consumer;
import javafx.scene.control.TextField;
import org.bihua.studio.ui.Prompt;
import org.bihua.studio.ui.Widgets;

/** Asks for the name of a new version. */
final class FreezeForm extends Prompt {
    FreezeForm(Consumer<String> freeze) {
        TextField name = new TextField();
        name.setId("version-name");
        getChildren()
                .addAll(
                        Widgets.wrapping(Widgets.label("training.freeze.hint", "muted")),
                        Widgets.label("training.column.name", "caption"),
                        name);
        end(name, "training.freeze.go", () -> freeze.accept(name.getText()))
                .disableProperty()
                .bind(name.textProperty().map(String::isBlank));
    }
}
