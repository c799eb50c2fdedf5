package org.bihua.projects.exports;

/** An export was refused, and has written nothing. The message is for the user. */
public final class ExportException extends RuntimeException {
    private final Reason reason;

    ExportException(Reason reason, String message) {
        super(message);
        this.reason = reason;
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
