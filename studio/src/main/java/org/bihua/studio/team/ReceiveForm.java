package org.bihua.studio.team;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import org.bihua.projects.Project;
import org.bihua.studio.ui.FileDialogs;
import org.bihua.studio.ui.FolderField;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** Asks where the project of a hand-out goes. */
final class ReceiveForm extends Card {
    private final FolderField field;

    ReceiveForm(Path file, FileDialogs dialogs, BooleanExpression receiving, Consumer<Path> receive) {
        super("form");
        field = new FolderField("team-folder", TeamFiles.folderFor(file), dialogs);
        ObservableValue<Optional<Path>> chosen = field.folder();
        Button go = Widgets.styled(
                Widgets.button("team.receive.go", () -> chosen.getValue().ifPresent(receive)), "accent");
        BooleanBinding taken = Bindings.createBooleanBinding(
                () -> chosen.getValue().filter(Project::existsIn).isPresent(), chosen);
        BooleanBinding unnamed =
                Bindings.createBooleanBinding(() -> chosen.getValue().isEmpty(), chosen);
        go.disableProperty().bind(receiving.or(taken).or(unnamed));
        field.onEnter(go::fire);
        getChildren()
                .addAll(
                        Widgets.wrapping(text(Words.get("team.receive.hint", file.getFileName()), "muted")),
                        field,
                        Widgets.row(
                                "buttons",
                                Widgets.shownIf(taken, Widgets.label("team.refused.folder-in-use", "muted")),
                                Widgets.shownIf(receiving, Widgets.label("team.receiving", "muted")),
                                Widgets.spacer(),
                                go));
    }

    @Override
    public void requestFocus() {
        field.requestFocus();
    }
}
