package org.bihua.projects.datasets;

import org.jspecify.annotations.Nullable;

/** A request about versions or texts makes no sense, and nothing has changed. The message is for the user. */
public final class DatasetException extends RuntimeException {
    private final Reason reason;
    private final String subject;

    DatasetException(Reason reason, String subject, String message) {
        this(reason, subject, message, null);
    }

    DatasetException(Reason reason, String subject, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
        this.subject = subject;
    }

    public Reason reason() {
        return reason;
    }

    /** The name or the file that the message speaks of. */
    public String subject() {
        return subject;
    }

    /** What is wrong, for a caller that words it in another language. */
    public enum Reason {
        NO_SUCH_VERSION,
        BAD_NAME,
        NAME_TAKEN,
        NO_SUCH_TEXT,
        BAD_TEXT
    }
}
