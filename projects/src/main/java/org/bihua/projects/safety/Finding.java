package org.bihua.projects.safety;

/**
 * Something that a check has found wrong.
 *
 * @param message a plain sentence for the user
 */
public record Finding(Kind kind, String message) {
    /** Where the damage is, which decides the remedy. */
    public enum Kind {
        /** Restore a backup. */
        DATABASE,
        /** Train again. No annotation is lost. */
        MODEL,
        /** Make another. */
        BACKUP
    }
}
