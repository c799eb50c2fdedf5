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

    private final Path project;
    private volatile Kept kept;
    private @Nullable Proposer loaded;

    ModelShelf(Path project, Kept kept) {
        this.project = project;
        this.kept = kept;
    }

    int version() {
        return kept.version();
    }

    /** The active models, read on first use. */
    synchronized Proposer active() {
        if (loaded == null) {
            loaded = new Proposer(
                    kept.equals(Kept.NOTHING) ? Models.starter() : read(fileOf(project, kept.round())), kept.version());
        }
        return loaded;
    }

    synchronized void activate(int round, Proposer proposer) {
        loaded = proposer;
        kept = new Kept(round, proposer.version());
    }

    void keep(int round, Models models) {
        Path file = fileOf(project, round);
        try {
            Files.createDirectories(project.resolve(FOLDER));
            models.write(file);
        } catch (IOException e) {
            throw ProjectException.cannotWrite(file, e);
        }
    }

    static Path fileOf(Path project, int round) {
        return project.resolve(FOLDER).resolve("round-" + round + ".model");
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

    /**
     * A round's model file. Every round leaves one, for the parts that it has learned.
     *
     * @param version the round that trained its classifiers: an earlier one, if this round's were not activated
     */
    record Kept(int round, int version) {
        static final Kept NOTHING = new Kept(STARTER, STARTER);
    }
}
