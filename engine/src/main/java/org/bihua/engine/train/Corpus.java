package org.bihua.engine.train;

import java.util.List;
import java.util.function.Consumer;
import org.bihua.engine.sample.LabelledSample;

/** Labelled samples that can be gone through more than once, without all being in memory. */
@FunctionalInterface
public interface Corpus {
    /** Hands every sample to the action on the calling thread, in the same order each time. */
    void forEach(Consumer<LabelledSample> action);

    static Corpus of(List<LabelledSample> samples) {
        return samples::forEach;
    }
}
