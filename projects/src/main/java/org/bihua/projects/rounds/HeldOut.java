package org.bihua.projects.rounds;

/** What a round kept out of training, to judge the new model by. The names are stored, so they never change. */
public enum HeldOut {
    /** The project is too small to judge: the figures are on glyphs that the model has learned, and flatter it. */
    NOTHING,
    /** Whole writers, and single samples where the writer is not known. */
    WRITERS,
    /** Single samples, because there are too few writers to spare any. */
    SAMPLES
}
