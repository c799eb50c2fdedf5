package org.bihua.studio.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** Asks the user for files. The platform's own dialogs do not exist without a display, so they can be replaced. */
public interface FileDialogs {
    Optional<Path> toRead(FileChooser chooser);

    List<Path> toReadMany(FileChooser chooser);

    Optional<Path> toWrite(FileChooser chooser);

    Optional<Path> folder(String title);

    /** The platform's dialogs. */
    static FileDialogs over(Window owner) {
        return new FileDialogs() {
            @Override
            public Optional<Path> toRead(FileChooser chooser) {
                return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
            }

            @Override
            public Optional<Path> toWrite(FileChooser chooser) {
                return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
            }

            @Override
            public List<Path> toReadMany(FileChooser chooser) {
                return Stream.ofNullable(chooser.showOpenMultipleDialog(owner))
                        .flatMap(List::stream)
                        .map(File::toPath)
                        .toList();
            }

            @Override
            public Optional<Path> folder(String title) {
                DirectoryChooser chooser = new DirectoryChooser();
                chooser.setTitle(title);
                return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
            }
        };
    }
}
