package org.bihua.projects.rounds;

/** Follows a round, perhaps from several threads. To cancel it, throw a {@code CancellationException}. */
@FunctionalInterface
public interface RoundProgress {
    RoundProgress IGNORED = (stage, fraction) -> {};

    /** Called many times a second with the share of the whole round that is done, from 0 to 1. */
    void update(Stage stage, double fraction);

    /** The stages of a round, in order. */
    enum Stage {
        READING,
        INK_CLASSIFIER,
        IMAGE_CLASSIFIER,
        SEGMENTATION,
        COMPARING,
        /** The new model is active already; cancelling now only leaves some of the old proposals in place. */
        REFRESHING
    }
}
