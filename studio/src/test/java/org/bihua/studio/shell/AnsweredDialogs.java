package org.bihua.studio.shell;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import javafx.stage.FileChooser;
import org.bihua.studio.ui.FileDialogs;

/** File dialogs whose answers are given beforehand. One that has no answer is cancelled. */
final class AnsweredDialogs implements FileDialogs {
    private final Queue<Path> answers = new ArrayDeque<>();

    void answer(Path file) {
        answers.add(file);
    }

    @Override
    public Optional<Path> toRead(FileChooser chooser) {
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public Optional<Path> toWrite(FileChooser chooser) {
        return toRead(chooser);
    }
}
