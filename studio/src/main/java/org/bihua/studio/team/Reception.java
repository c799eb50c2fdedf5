package org.bihua.studio.team;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.bihua.projects.Project;
import org.bihua.projects.teams.TeamFile;
import org.bihua.projects.teams.Teams;
import org.bihua.studio.actions.Action;
import org.bihua.studio.ui.FileDialogs;
import org.bihua.studio.ui.Overlay;

/** Opens a hand-out as a project of its own. It needs no project to be open. */
public final class Reception {
    private final Overlay overlay;
    private final FileDialogs dialogs;
    private final BiConsumer<Path, Function<Path, Project>> open;

    /** {@code open} shows the project that a function makes of a folder, off the JavaFX thread. */
    public Reception(Overlay overlay, FileDialogs dialogs, BiConsumer<Path, Function<Path, Project>> open) {
        this.overlay = overlay;
        this.dialogs = dialogs;
        this.open = open;
    }

    public void choose() {
        dialogs.toRead(TeamFiles.chooser(TeamFile.HAND_OUT, Action.OPEN_HAND_OUT))
                .ifPresent(this::askForFolder);
    }

    /** Takes a dropped hand-out, and says whether it was one. */
    public boolean take(List<Path> dropped) {
        boolean handOut = TeamFiles.areAll(TeamFile.HAND_OUT, dropped);
        if (handOut) {
            askForFolder(dropped.get(0));
        }
        return handOut;
    }

    private void askForFolder(Path file) {
        BooleanProperty receiving = new SimpleBooleanProperty();
        overlay.show("team.receive", new ReceiveForm(file, dialogs, receiving, chosen -> {
            receiving.set(true);
            open.accept(chosen, folder -> {
                try {
                    Teams.receive(file, folder);
                    return Project.open(folder);
                } finally {
                    Platform.runLater(() -> receiving.set(false));
                }
            });
        }));
    }
}
