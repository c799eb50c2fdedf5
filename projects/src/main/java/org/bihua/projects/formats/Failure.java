package org.bihua.projects.formats;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** A file that could not be read, in whole or in part, and why. */
public record Failure(String path, String cause) {
    static Failure of(String path, IOException problem) {
        if (problem instanceof NoSuchFileException) {
            return new Failure(path, "there is no such file or folder");
        }
        if (problem instanceof AccessDeniedException) {
            return new Failure(path, "permission to read it was denied");
        }
        return new Failure(path, Objects.requireNonNullElse(problem.getMessage(), "it is cut short or damaged"));
    }

    /** One line for the user. */
    public String message() {
        return path + ": " + cause;
    }
}
