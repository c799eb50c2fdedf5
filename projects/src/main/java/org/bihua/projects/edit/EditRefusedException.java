package org.bihua.projects.edit;

/** An edit makes no sense for the sample as it stands, and nothing has changed. The message says why. */
public final class EditRefusedException extends RuntimeException {
    private final Reason reason;

    EditRefusedException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    /** What is wrong, for a caller that words it in another language. */
    public enum Reason {
        /** The line or glyph is not there, or the last one has none after it. */
        NO_SUCH_PLACE,
        /** The edit names no ink, or would leave one side of a cut without any. */
        NO_INK,
        BAD_LABEL,
        /** The transcript or the reading does not agree with the line. */
        CANNOT_FIT,
        /** An image cannot be read as overlaid. */
        WRONG_LAYOUT
    }
}
