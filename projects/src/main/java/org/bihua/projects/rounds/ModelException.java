package org.bihua.projects.rounds;

import org.jspecify.annotations.Nullable;

/** A request about a project's models makes no sense, and nothing has changed. The message is for the user. */
public final class ModelException extends RuntimeException {
    private final Reason reason;

    ModelException(Reason reason, String message) {
        this(reason, message, null);
    }

    ModelException(Reason reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    /** What is wrong, for a caller that words it in another language. */
    public enum Reason {
        NO_SUCH_MODEL,
        IN_USE,
        /** There is no earlier model to roll back to. */
        NOTHING_BEFORE,
        /** A file to import is no sound model, or an export would destroy something. */
        BAD_FILE
    }
}
