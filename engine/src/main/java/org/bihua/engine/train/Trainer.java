package org.bihua.engine.train;

import org.bihua.engine.Models;

/** Learns from confirmed glyphs on all cores, with the starter as a prior. */
public final class Trainer {
    private Trainer() {}

    /**
     * Trains every model that the samples can teach.
     *
     * @param glyphCount about how many glyphs {@code training} holds, for the progress reports
     * @param validation other writers' samples, if there are any to spare: they set the confidences and the path
     *     weights, and no classifier learns from them
     */
    public static Models train(Corpus training, long glyphCount, Corpus validation, Progress progress) {
        throw new UnsupportedOperationException();
    }
}
