package org.bihua.projects.store;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;

/**
 * A copy of a project's database: a plain zip in the project's {@code backups} folder.
 *
 * @param time when it was made, to the second
 */
public record Backup(Path file, Instant time, Kind kind, long bytes) {
    /** Its place among the project's backups, which gives their order even if the clock was set back. */
    public int number() {
        String name = file.getFileName().toString();
        return Integer.parseInt(name.substring(0, name.indexOf('-')));
    }

    /** Why a backup was made. The names are part of the files' names. */
    public enum Kind {
        AUTOMATIC,
        MANUAL,
        BEFORE_MIGRATION,
        /** The database that a restore replaced, which may be damaged. */
        REPLACED;

        /** As in a file's name: {@code before-migration}. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
