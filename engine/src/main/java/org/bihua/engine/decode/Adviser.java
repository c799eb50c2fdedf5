package org.bihua.engine.decode;

import java.util.List;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;
import org.bihua.engine.support.Internal;

/** A method that has its own say on a glyph once the classifier has spoken. */
@Internal
@FunctionalInterface
public interface Adviser {
    /** The candidates as this method ranks them, best first; none if it rejects the glyph. */
    List<Candidate> advise(Handwriting handwriting, Region glyph, List<Candidate> candidates);

    default Adviser then(Adviser next) {
        return (handwriting, glyph, candidates) ->
                next.advise(handwriting, glyph, advise(handwriting, glyph, candidates));
    }
}
