package org.bihua.engine.train;

/** Follows a training run, perhaps from several threads. To cancel the run, throw a {@code CancellationException}. */
@FunctionalInterface
public interface Progress {
    Progress IGNORED = (step, fraction) -> {};

    /** Called many times a second with the share of the whole run that is done, from 0 to 1. */
    void update(Step step, double fraction);

    /** The steps of a run, in order. */
    enum Step {
        READING,
        INK_CLASSIFIER,
        IMAGE_CLASSIFIER,
        SEGMENTATION
    }
}
