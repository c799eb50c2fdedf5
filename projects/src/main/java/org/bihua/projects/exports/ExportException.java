package org.bihua.projects.exports;

import java.util.List;

/** An export was refused, and has written nothing. The message is for the user. */
public final class ExportException extends RuntimeException {
    private final Reason reason;
    private final List<Loss> losses;

    ExportException(Reason reason, String message) {
        this(reason, message, List.of());
    }

    ExportException(Reason reason, String message, List<Loss> losses) {
        super(message);
        this.reason = reason;
        this.losses = losses;
    }

    /** What was left out, if that is why nothing remains. */
    public List<Loss> losses() {
        return losses;
    }

    public Reason reason() {
        return reason;
    }

    /** What is wrong, for a caller that words it in another language. */
    public enum Reason {
        /** Something is there already, or another export is on its way there. */
        TARGET_TAKEN,
        NOTHING_TO_EXPORT
    }
}
