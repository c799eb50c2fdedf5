package org.bihua.engine.audit;

import java.util.List;
import org.bihua.engine.classify.Candidate;

/**
 * A label that a classifier disagrees with.
 *
 * @param specimen which of those that were checked, from 0
 * @param probability that the label is wrong
 * @param candidates the other labels that the classifier reads, best first
 */
public record Doubt(int specimen, double probability, List<Candidate> candidates) {
    public Doubt {
        candidates = List.copyOf(candidates);
    }
}
