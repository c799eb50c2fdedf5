package org.bihua.engine.decode;

import java.util.List;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.sample.Region;

/**
 * One character of a reading.
 *
 * @param candidates up to ten labels, the chosen one first; their confidences take the context into account
 * @param unseen whether a given label is one that the model has never learned, so that geometry alone placed it
 */
public record Glyph(Region region, List<Candidate> candidates, Scores scores, boolean unseen) {
    public Glyph {
        candidates = List.copyOf(candidates);
    }

    public String label() {
        return candidates.get(0).label();
    }

    public double confidence() {
        return candidates.get(0).confidence();
    }
}
