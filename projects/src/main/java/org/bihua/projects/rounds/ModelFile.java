package org.bihua.projects.rounds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bihua.engine.Models;
import org.bihua.projects.store.ProjectException;

/**
 * One of a project's model files, or the starter. A file never changes once its round is on record.
 *
 * @param number that of the round that wrote it
 * @param trained whether it holds what that round trained but did not activate, or not all of. The round's other file
 *     holds what was in use after it.
 * @param version the round that trained its classifiers: an earlier one, if this round's were not activated
 */
record ModelFile(int number, boolean trained, int version) {
    static final ModelFile STARTER = whole(ModelShelf.STARTER);

    /** The file of a round that was activated as it was trained, or of an imported model. */
    static ModelFile whole(int number) {
        return new ModelFile(number, false, number);
    }

    static ModelFile setAside(int number) {
        return new ModelFile(number, true, number);
    }

    /** Deletes both files of a number. */
    static void deleteAll(Path project, int number) {
        for (Path file : List.of(whole(number).in(project), setAside(number).in(project))) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                throw ProjectException.cannotWrite(file, e);
            }
        }
    }

    Path in(Path project) {
        return project.resolve("models").resolve("round-" + number + (trained ? ".trained.model" : ".model"));
    }

    boolean existsIn(Path project) {
        return equals(STARTER) || Files.exists(in(project));
    }

    Models read(Path project) {
        try {
            return equals(STARTER) ? Models.starter() : Models.read(in(project));
        } catch (IOException e) {
            throw unreadable(project, e);
        }
    }

    void write(Path project, Models models) {
        try {
            Files.createDirectories(in(project).getParent());
            models.write(in(project));
        } catch (IOException e) {
            throw ProjectException.cannotWrite(in(project), e);
        }
    }

    byte[] bytes(Path project) {
        try {
            return Files.readAllBytes(in(project));
        } catch (IOException e) {
            throw unreadable(project, e);
        }
    }

    private ProjectException unreadable(Path project, IOException problem) {
        String cause = existsIn(project) ? String.valueOf(problem.getMessage()) : in(project) + " is missing";
        return new ProjectException(
                ProjectException.Reason.DAMAGED_MODEL,
                "The project's model cannot be read (" + cause + "). No annotation is lost; train again to replace it.",
                problem);
    }
}
