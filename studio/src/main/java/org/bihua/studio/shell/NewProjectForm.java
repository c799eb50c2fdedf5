package org.bihua.studio.shell;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** Asks where a new project's folder goes. */
final class NewProjectForm extends VBox {
    private final TextField folder = new TextField(
            Path.of(System.getProperty("user.home"), Words.get("new.name")).toString());

    NewProjectForm(Consumer<Path> create) {
        getStyleClass().add("form");
        folder.setId("new-folder");
        Button go = Widgets.styled(
                Widgets.button(
                        "new.create",
                        () -> create.accept(Path.of(folder.getText().strip()))),
                "accent");
        go.disableProperty().bind(folder.textProperty().map(NewProjectForm::isUnusable));
        folder.setOnAction(event -> go.fire());
        Button browse =
                Widgets.button("new.browse", () -> Choosers.folder(getScene().getWindow(), "new.title")
                        .ifPresent(parent -> folder.setText(
                                parent.resolve(Words.get("new.name")).toString())));
        getChildren()
                .addAll(
                        Widgets.wrapping(Widgets.label("new.hint", "muted")),
                        Widgets.row("buttons", Widgets.growing(folder), browse),
                        Widgets.row("buttons", Widgets.spacer(), go));
    }

    @Override
    public void requestFocus() {
        folder.requestFocus();
    }

    private static boolean isUnusable(String text) {
        try {
            return !Path.of(text.strip()).isAbsolute();
        } catch (InvalidPathException e) {
            return true;
        }
    }
}
