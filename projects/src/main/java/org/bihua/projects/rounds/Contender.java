package org.bihua.projects.rounds;

import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.bihua.engine.Models;
import org.bihua.engine.sample.Medium;

/**
 * A model that a round has trained, before it is judged.
 *
 * @param models as they are to be judged
 * @param base the model that was updated, or 0
 * @param glyphs how many it has learned from
 * @param keeper gives any models the parts and the codes that are to be stored with this one
 * @param codes the dictionary entries that it has learned; empty if they are those in use
 */
record Contender(
        Models models,
        int base,
        long glyphs,
        Roles roles,
        Exam exam,
        UnaryOperator<Models> keeper,
        Optional<LearnedCodes> codes) {
    /**
     * What to store: this one's models of some media, and the earlier ones of the rest. A gain on ink must not bring in
     * a loss on images. The structure goes with the ink model, to which its fusion is fitted.
     */
    Models over(Models earlier, Set<Medium> media) {
        Models ink = media.contains(Medium.INK) ? models : earlier;
        return keeper.apply(ink.with(Medium.IMAGE, media.contains(Medium.IMAGE) ? models : earlier));
    }
}
