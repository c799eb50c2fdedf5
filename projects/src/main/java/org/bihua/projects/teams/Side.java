package org.bihua.projects.teams;

/** Whose word counts in a disagreement. */
public enum Side {
    /** What the project holds. */
    OURS,
    /** What was returned. */
    THEIRS
}
