package org.bihua.studio.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** Asks the user for a file. The platform's own dialogs do not exist without a display, so they can be replaced. */
public interface FileDialogs {
    Optional<Path> toRead(FileChooser chooser);

    Optional<Path> toWrite(FileChooser chooser);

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
        };
    }
}
