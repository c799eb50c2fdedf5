package org.bihua.projects.datasets;

import org.bihua.projects.annotation.Origin;

/**
 * One sample that differs between two data sets.
 *
 * @param before its confirmed labels in the first; {@code after} is the same if only a boundary, a part, a code or a
 *     flag differs
 */
public record SampleChange(long id, Origin origin, Kind kind, String before, String after) {
    /** Whether its confirmed work is in the second data set only, in the first only, or in both. */
    public enum Kind {
        ADDED,
        REMOVED,
        CHANGED
    }
}
