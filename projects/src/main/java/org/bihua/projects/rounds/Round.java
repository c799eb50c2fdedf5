package org.bihua.projects.rounds;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.bihua.engine.sample.Medium;

/**
 * One round of training.
 *
 * @param number from 1; also the version of the model that it made
 * @param glyphs how many confirmed glyphs it learned from
 * @param baseline the version of the model that it was compared with; 0 is the starter
 * @param comparisons one for each measure that the project has data for
 * @param activated whether the new model was no worse for ink or for images, and so became the active version. What
 *     a full round on the present learned of parts and codes comes into use either way.
 */
public record Round(
        int number,
        Instant started,
        Duration took,
        long glyphs,
        HeldOut heldOut,
        int baseline,
        List<Comparison> comparisons,
        boolean activated) {
    public Round {
        comparisons = List.copyOf(comparisons);
    }

    /** Whether it scored well enough to be activated, which its settings may have forbidden. */
    public boolean noWorse() {
        return Comparison.anyNoWorse(comparisons);
    }

    /** Whether the new model of this medium came into use. If only the other did, this one is the baseline's. */
    public boolean activatedFor(Medium medium) {
        return activated && Comparison.noWorse(comparisons, medium);
    }
}
