package org.bihua.studio.session;

import java.util.List;
import java.util.Optional;
import org.bihua.projects.Project;
import org.bihua.projects.rounds.Round;
import org.bihua.projects.store.Status;
import org.bihua.projects.store.Step;
import org.bihua.studio.ui.Words;

/** What the window shows of the project as a whole. */
public record Overview(Status status, int modelVersion, List<Round> rounds, Optional<Step> undo, Optional<Step> redo) {
    public static Overview of(Project project) {
        return new Overview(
                project.status(), project.modelVersion(), project.rounds(), project.nextUndo(), project.nextRedo());
    }

    public static String modelName(int version) {
        return version == 0 ? Words.get("model.starter") : Words.get("model.numbered", version);
    }
}
