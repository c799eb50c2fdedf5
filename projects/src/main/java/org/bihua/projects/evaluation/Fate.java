package org.bihua.projects.evaluation;

/** What became of a true glyph: the split of errors of Fu, Ding and Jiang. The names are stored. */
public enum Fate {
    RIGHT,
    /** Its ink was not found as one glyph. */
    SEGMENTATION_ERROR,
    /** Its ink was found, or given, and got another label. */
    CLASSIFIER_ERROR,
    /** Lost or replaced in a line whose boundaries are not known, so that the cause is not either. */
    UNEXPLAINED_ERROR
}
