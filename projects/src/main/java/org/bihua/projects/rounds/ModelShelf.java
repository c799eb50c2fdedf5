package org.bihua.projects.rounds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bihua.engine.Models;
import org.bihua.projects.proposals.Proposer;
import org.bihua.projects.store.ProjectException;
import org.jspecify.annotations.Nullable;

/** The model files of a project, and which of them is active. */
final class ModelShelf {
    static final int STARTER = 0;

    private static final String FOLDER = "models";

    private final Path folder;
    private volatile int version;
    private @Nullable Proposer loaded;

    ModelShelf(Path project, int version) {
        this.folder = project.resolve(FOLDER);
        this.version = version;
    }

    int version() {
        return version;
    }

    /** The active models, read on first use. */
    synchronized Proposer active() {
        if (loaded == null) {
            loaded = new Proposer(version == STARTER ? Models.starter() : read(fileOf(version)), version);
        }
        return loaded;
    }

    synchronized void activate(Proposer proposer) {
        loaded = proposer;
        version = proposer.version();
    }

    void keep(Proposer proposer) {
        Path file = fileOf(proposer.version());
        try {
            Files.createDirectories(folder);
            proposer.models().write(file);
        } catch (IOException e) {
            throw ProjectException.cannotWrite(file, e);
        }
    }

    private Path fileOf(int round) {
        return folder.resolve("round-" + round + ".model");
    }

    private static Models read(Path file) {
        try {
            return Models.read(file);
        } catch (IOException e) {
            String cause = Files.exists(file) ? String.valueOf(e.getMessage()) : file + " is missing";
            throw new ProjectException(
                    ProjectException.Reason.DAMAGED_MODEL,
                    "The project's model cannot be read (" + cause
                            + "). No annotation is lost; train again to replace it.",
                    e);
        }
    }
}
