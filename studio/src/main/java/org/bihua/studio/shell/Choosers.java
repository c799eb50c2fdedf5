package org.bihua.studio.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.bihua.studio.ui.Words;

/** The platform's own dialogs for files and folders. */
final class Choosers {
    private Choosers() {}

    static Optional<Path> folder(Window owner, String titleKey) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(Words.get(titleKey));
        return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
    }

    static List<Path> files(Window owner, String titleKey) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(Words.get(titleKey));
        return Stream.ofNullable(chooser.showOpenMultipleDialog(owner))
                .flatMap(List::stream)
                .map(File::toPath)
                .toList();
    }
}
