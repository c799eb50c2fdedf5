package org.bihua.projects.datasets;

import java.time.Instant;

/**
 * The confirmed work, the tables and the language texts, as they stood at one time.
 *
 * @param name empty for a version that a round froze for itself
 * @param hash 64 hexadecimal digits that follow from the content alone: not from who made it, when, or in what order
 */
public record Version(long id, String name, Instant made, String person, String hash, Census census) {
    private static final int SHORT_HASH = 12;

    public String shortHash() {
        return hash.substring(0, SHORT_HASH);
    }

    /** What people call it, and what {@link Datasets#find} finds it by. */
    public String label() {
        return name.isEmpty() ? shortHash() : name;
    }
}
