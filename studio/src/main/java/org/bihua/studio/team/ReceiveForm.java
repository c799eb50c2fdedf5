package org.bihua.studio.team;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.stage.DirectoryChooser;
import org.bihua.projects.Project;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** Asks where the project of a hand-out goes. */
final class ReceiveForm extends Card {
    private final TextField folder = new TextField();

    ReceiveForm(Path file, BooleanExpression receiving, Consumer<Path> receive) {
        super("form");
        Path suggested = TeamFiles.folderFor(file);
        folder.setId("team-folder");
        folder.setText(suggested.toString());
        Button go = Widgets.styled(Widgets.button("team.receive.go", () -> chosen().ifPresent(receive)), "accent");
        BooleanBinding taken = Bindings.createBooleanBinding(
                () -> chosen().filter(Project::existsIn).isPresent(), folder.textProperty());
        BooleanBinding unnamed = Bindings.createBooleanBinding(() -> chosen().isEmpty(), folder.textProperty());
        go.disableProperty().bind(receiving.or(taken).or(unnamed));
        folder.setOnAction(event -> go.fire());
        Button browse = Widgets.button("new.browse", () -> Optional.ofNullable(
                        new DirectoryChooser().showDialog(getScene().getWindow()))
                .ifPresent(parent -> folder.setText(
                        parent.toPath().resolve(suggested.getFileName()).toString())));
        getChildren()
                .addAll(
                        Widgets.wrapping(text(Words.get("team.receive.hint", file.getFileName()), "muted")),
                        Widgets.row("buttons", Widgets.growing(folder), browse),
                        Widgets.row(
                                "buttons",
                                Widgets.shownIf(taken, Widgets.label("team.refused.folder-in-use", "muted")),
                                Widgets.shownIf(receiving, Widgets.label("team.receiving", "muted")),
                                Widgets.spacer(),
                                go));
    }

    @Override
    public void requestFocus() {
        folder.requestFocus();
    }

    private Optional<Path> chosen() {
        try {
            return Optional.of(Path.of(folder.getText().strip())).filter(Path::isAbsolute);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
