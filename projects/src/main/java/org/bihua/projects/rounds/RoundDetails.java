package org.bihua.projects.rounds;

import java.util.List;
import java.util.Set;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.datasets.Version;

/**
 * What it takes to run a round again, and what it scored on the test split.
 *
 * @param media those whose models it trained
 * @param base the model that it updated, or 0 if it trained in full
 * @param network the pretrained network that it fitted weights for; empty if there was none
 * @param modelHash the SHA-256 of the model file that it trained
 * @param test empty if there was nothing to test on
 * @param lent the held-out samples that it learned, because nothing else showed it one of their characters
 */
public record RoundDetails(
        Version version,
        long seed,
        Set<Medium> media,
        int base,
        String network,
        String modelHash,
        List<Comparison> test,
        Set<Long> lent) {
    public RoundDetails {
        media = Set.copyOf(media);
        test = List.copyOf(test);
        lent = Set.copyOf(lent);
    }

    /** Whether it updated the statistics of an earlier model. */
    public boolean quick() {
        return base != ModelShelf.STARTER;
    }
}
