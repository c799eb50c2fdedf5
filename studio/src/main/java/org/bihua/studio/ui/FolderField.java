package org.bihua.studio.ui;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/** The path of a folder that is yet to be made. It is typed, or Browse moves it into another parent. */
public final class FolderField extends HBox {
    private final TextField path = new TextField();
    private final ObservableValue<Optional<Path>> folder = path.textProperty().map(FolderField::parse);

    public FolderField(String id, Path suggested, FileDialogs dialogs) {
        getStyleClass().add("row");
        path.setId(id);
        show(suggested);
        Button browse = Widgets.button("new.browse", () -> dialogs.folder(Words.get("new.parent"))
                .ifPresent(parent -> show(
                        parent.resolve(folder.getValue().map(Path::getFileName).orElse(suggested.getFileName())))));
        getChildren().addAll(Widgets.growing(path), browse);
    }

    /** Empty unless the text is a full path. */
    public ObservableValue<Optional<Path>> folder() {
        return folder;
    }

    public void show(Path chosen) {
        path.setText(chosen.toString());
        path.end();
    }

    public void onEnter(Runnable action) {
        path.setOnAction(event -> action.run());
    }

    @Override
    public void requestFocus() {
        path.requestFocus();
    }

    private static Optional<Path> parse(String text) {
        try {
            return Optional.of(Path.of(text.strip())).filter(Path::isAbsolute);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
