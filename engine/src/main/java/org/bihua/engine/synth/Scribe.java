package org.bihua.engine.synth;

import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;

/** An imaginary writer. The same seed writes the same text in the same way. */
public final class Scribe {
    private Scribe() {}

    public static Scribe seeded(long seed) {
        return new Scribe();
    }

    /** Writes one line of ink, with its ground truth. */
    public LabelledSample ink(String text, Layout layout) {
        throw new UnsupportedOperationException();
    }

    /** Writes one line as a {@code Scan}, with its ground truth. */
    public LabelledSample image(String text, Layout layout) {
        throw new UnsupportedOperationException();
    }
}
