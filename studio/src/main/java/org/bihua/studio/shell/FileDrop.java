package org.bihua.studio.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;

/** Takes files that are dropped anywhere on the window. */
final class FileDrop {
    private static final PseudoClass DROPPING = PseudoClass.getPseudoClass("dropping");

    private FileDrop() {}

    static void install(Scene scene, BooleanSupplier welcome, Consumer<List<Path>> take) {
        scene.setOnDragOver(event -> {
            if (welcome.getAsBoolean() && event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                scene.getRoot().pseudoClassStateChanged(DROPPING, true);
            }
        });
        scene.setOnDragExited(event -> scene.getRoot().pseudoClassStateChanged(DROPPING, false));
        scene.setOnDragDropped(event -> {
            scene.getRoot().pseudoClassStateChanged(DROPPING, false);
            take.accept(
                    event.getDragboard().getFiles().stream().map(File::toPath).toList());
            event.setDropCompleted(true);
        });
    }
}
