package org.bihua.engine.structure;

import java.util.List;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.engine.support.Internal;

/** A glyph of ink with its true label, and the candidates that the classifier alone gave it, best first. */
@Internal
public record ClassifiedGlyph(Ink ink, Region region, String label, List<Candidate> candidates) {
    public ClassifiedGlyph {
        candidates = List.copyOf(candidates);
    }
}
