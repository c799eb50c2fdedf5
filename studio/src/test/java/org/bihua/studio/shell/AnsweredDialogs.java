package org.bihua.studio.shell;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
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

    @Override
    public List<Path> toReadMany(FileChooser chooser) {
        return toRead(chooser).stream().toList();
    }

    @Override
    public Optional<Path> folder(String title) {
        return Optional.ofNullable(answers.poll());
    }
}
