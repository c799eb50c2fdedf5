package org.bihua.projects.rounds;

/** What a round kept out of training, to judge the new model by. The names are stored, so they never change. */
public enum HeldOut {
    /** The project is too small to judge: the figures are on glyphs that the model has learned, and flatter it. */
    NOTHING,
    /** The validation and test splits: whole writers, and single samples where the writer is not known. */
    WRITERS,
    /** Single samples of the train split as well, because there are too few writers to spare any. */
    SAMPLES;

    /** With fewer confirmed glyphs, what is held out would say nothing and be missed in training. */
    public static final int MIN_GLYPHS = 2000;
}
