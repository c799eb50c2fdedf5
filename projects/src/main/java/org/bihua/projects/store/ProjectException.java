package org.bihua.projects.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A project cannot be opened, read or written. The message is a plain sentence for the user. */
public final class ProjectException extends RuntimeException {
    /** Java has no type for a full disk. In a system of another language, its own words are shown instead. */
    private static final Pattern NO_ROOM = Pattern.compile("No space left|not enough space|quota exceeded");

    private final Reason reason;

    public ProjectException(Reason reason, String message) {
        this(reason, message, null);
    }

    public ProjectException(Reason reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    /** The disk has refused, because it is full or the place is protected. */
    public static ProjectException cannotWrite(Path path, IOException cause) {
        if (NO_ROOM.matcher(String.valueOf(cause.getMessage())).find()) {
            return diskFull(path, cause);
        }
        String why = cause instanceof AccessDeniedException ? "permission was denied" : cause.getMessage();
        return new ProjectException(Reason.CANNOT_WRITE, "Cannot write to " + path + ": " + why + ".", cause);
    }

    static ProjectException diskFull(Path path, @Nullable IOException cause) {
        return new ProjectException(
                Reason.CANNOT_WRITE,
                "Cannot write to " + path + ": the disk is full. Nothing stored is lost; make room, and try again.",
                cause);
    }

    public Reason reason() {
        return reason;
    }

    /** What is wrong, for a caller that words it in another language. */
    public enum Reason {
        NOT_A_PROJECT,
        OPEN_ELSEWHERE,
        NEWER_VERSION,
        DAMAGED,
        DAMAGED_MODEL,
        CANNOT_WRITE,
        NO_SUCH_SAMPLE,
        NOTHING_CONFIRMED,
        /** A round would replace the model of a hand-out with one that has learned from less. */
        WEAKER_MODEL,
        CLOSED,
        /** An import or a round is in the way. */
        BUSY
    }
}
