package org.bihua.projects.teams;

import org.jspecify.annotations.Nullable;

/** Work cannot be handed out, received, returned or merged. Nothing has changed, and the message is for the user. */
public final class TeamException extends RuntimeException {
    private final Reason reason;

    TeamException(Reason reason, String message) {
        this(reason, message, null);
    }

    TeamException(Reason reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    /** What is wrong, for a caller that words it in another language. */
    public enum Reason {
        NO_NAME,
        NOTHING_TO_HAND_OUT,
        /** The project was not made from a hand-out, so it has nothing to return. */
        NOT_RECEIVED,
        /** Another kind of file has the name that was to be written. */
        FILE_IN_THE_WAY,
        FOLDER_IN_USE,
        UNREADABLE,
        NOT_A_HAND_OUT,
        NOT_A_RETURN,
        DAMAGED,
        NEWER_VERSION,
        /** The return answers a hand-out of another project. */
        FOREIGN
    }
}
