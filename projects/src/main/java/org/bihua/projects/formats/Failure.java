package org.bihua.projects.formats;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import org.bihua.projects.formats.input.Reason;
import org.bihua.projects.formats.input.Refusal;

/**
 * A file that could not be read, in whole or in part, and why.
 *
 * @param facts those that the reason describes
 */
public record Failure(String path, String cause, Reason reason, List<String> facts) {
    public Failure {
        facts = List.copyOf(facts);
    }

    public Failure(String path, String cause) {
        this(path, cause, Reason.OTHER, List.of());
    }

    public static Failure of(String path, IOException problem) {
        if (problem instanceof NoSuchFileException) {
            return new Failure(path, "there is no such file or folder", Reason.NOT_FOUND, List.of());
        }
        if (problem instanceof AccessDeniedException) {
            return new Failure(path, "permission to read it was denied", Reason.NO_PERMISSION, List.of());
        }
        String cause = Objects.requireNonNullElse(problem.getMessage(), "it is cut short or damaged");
        return problem instanceof Refusal refusal
                ? new Failure(path, cause, refusal.reason(), refusal.facts())
                : new Failure(path, cause);
    }

    void tell(SampleListener listener) {
        if (reason.isRemark()) {
            listener.remark(this);
        } else {
            listener.failure(this);
        }
    }

    /** One line for the user. */
    public String message() {
        return path + ": " + cause;
    }
}
