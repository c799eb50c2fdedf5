package org.bihua.studio.shell;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.bihua.studio.ui.FileDialogs;
import org.bihua.studio.ui.FolderField;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** Asks where a new project's folder goes. */
final class NewProjectForm extends VBox {
    private final FolderField field;

    NewProjectForm(FileDialogs dialogs, Consumer<Path> create) {
        getStyleClass().add("form");
        field = new FolderField("new-folder", Path.of(System.getProperty("user.home"), Words.get("new.name")), dialogs);
        Button go = Widgets.styled(
                Widgets.button("new.create", () -> field.folder().getValue().ifPresent(create)), "accent");
        go.disableProperty().bind(field.folder().map(Optional::isEmpty));
        field.onEnter(go::fire);
        getChildren()
                .addAll(
                        Widgets.wrapping(Widgets.label("new.hint", "muted")),
                        field,
                        Widgets.row("buttons", Widgets.spacer(), go));
    }

    @Override
    public void requestFocus() {
        field.requestFocus();
    }
}
