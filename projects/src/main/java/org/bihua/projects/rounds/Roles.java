package org.bihua.projects.rounds;

import java.util.Set;
import org.bihua.projects.datasets.Census;
import org.bihua.projects.datasets.Member;
import org.bihua.projects.datasets.Split;

/**
 * What one round does with each sample. That is what the sample's split says, unless the project is small.
 *
 * @param lent held-out samples that it learns all the same
 */
record Roles(HeldOut heldOut, Set<Long> lent) {
    /** Validation is too small with fewer than a hundredth of the glyphs, within these bounds. */
    private static final int FEWEST_TO_JUDGE = 50;

    private static final int ENOUGH_TO_JUDGE = 1000;
    private static final int ONE_IN = 20;

    static HeldOut heldOutOf(Census census) {
        long glyphs = census.total().glyphs();
        if (glyphs < HeldOut.MIN_GLYPHS) {
            return HeldOut.NOTHING;
        }
        long needed = Math.max(FEWEST_TO_JUDGE, Math.min(ENOUGH_TO_JUDGE, glyphs / 100));
        return census.of(Split.VALIDATION).glyphs() >= needed ? HeldOut.WRITERS : HeldOut.SAMPLES;
    }

    Split of(Member sample) {
        if (heldOut == HeldOut.NOTHING || lent.contains(sample.id())) {
            return Split.TRAIN;
        }
        boolean setAside = heldOut == HeldOut.SAMPLES
                && sample.split() == Split.TRAIN
                && !sample.origin().synthesised()
                && Math.floorMod(sample.key().getLeastSignificantBits(), ONE_IN) == 0;
        return setAside ? Split.VALIDATION : sample.split();
    }

    boolean trains(Member sample) {
        return of(sample) == Split.TRAIN;
    }
}
