package org.bihua.engine.synth;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.bihua.engine.reference.Labels;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;

/** An imaginary writer. The same seed writes the same text in the same way. */
public final class Scribe {
    private static final double MARGIN = 16;

    private final long seed;

    private Scribe(long seed) {
        this.seed = seed;
    }

    public static Scribe seeded(long seed) {
        return new Scribe(seed);
    }

    /**
     * Writes one line of ink, with its ground truth. A hanzi is about 70 units high.
     *
     * @throws IllegalArgumentException if the starter does not know one of the characters
     */
    public LabelledSample ink(String text, Layout layout) {
        RandomGenerator random = new SplittableRandom(seed);
        Hand hand = new Hand(random, random.nextDouble(0.1, 0.7));
        Compositor compositor = new Compositor(layout, random, random.nextDouble(0.08, 0.22), 0.04);
        for (String label : Labels.of(text)) {
            compositor.add(label, hand.write(label));
        }
        return compositor.line("synthesised " + seed);
    }

    /** Writes one line as a {@code Scan}, with its ground truth. */
    public LabelledSample image(String text, Layout layout) {
        return new Pen(new SplittableRandom(seed).nextDouble(2.5, 3.8)).draw(ink(text, layout), MARGIN);
    }
}
