package org.bihua.projects.store;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.bihua.projects.store.ProjectException.Reason;
import org.h2.api.ErrorCode;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;

/** Turns what H2 throws into a sentence for the user. */
final class Diagnosis {
    private Diagnosis() {}

    static ProjectException of(Throwable problem, Path folder) {
        Throwable root = problem;
        for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
            if (cause instanceof ProjectException plain) {
                return plain;
            }
            if (cause instanceof OutOfMemoryError outOfMemory) {
                // H2 wraps it, and it says nothing about the file.
                throw outOfMemory;
            }
            if ((cause instanceof SQLException sql && sql.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1)
                    || (cause instanceof MVStoreException store
                            && store.getErrorCode() == DataUtils.ERROR_FILE_LOCKED)) {
                return openElsewhere(folder, problem);
            }
            root = cause;
        }
        return root instanceof IOException io && !(io instanceof EOFException)
                ? ProjectException.cannotWrite(folder, io)
                : damaged(folder, "is damaged, and cannot be read", problem);
    }

    /** {@code what} goes on from "The database of the project". */
    static ProjectException damaged(Path folder, String what, @Nullable Throwable cause) {
        String advice = new BackupFolder(folder).list().isEmpty() ? "" : " \"bihua restore\" brings back a backup.";
        return new ProjectException(
                Reason.DAMAGED, "The database of the project " + folder + " " + what + "." + advice, cause);
    }

    static ProjectException openElsewhere(Path folder, @Nullable Throwable cause) {
        return new ProjectException(
                Reason.OPEN_ELSEWHERE,
                "The project " + folder + " is open in another window or command. Close it there first.",
                cause);
    }
}
