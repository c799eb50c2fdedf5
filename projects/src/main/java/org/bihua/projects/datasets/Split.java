package org.bihua.projects.datasets;

/** What a sample is for. A sample never changes split. The names are stored, so they never change either. */
public enum Split {
    TRAIN,
    /** Tunes a new model, and decides whether it becomes active. */
    VALIDATION,
    /** Is reported on, and decides nothing. */
    TEST
}
