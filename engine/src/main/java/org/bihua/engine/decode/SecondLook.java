package org.bihua.engine.decode;

import java.util.List;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Match;
import org.bihua.engine.classify.Method;
import org.bihua.engine.features.Features;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.engine.support.Internal;

/** Classifies a doubtful glyph of ink again, turned a little each way, since no normalisation takes out a tilt. */
@Internal
public final class SecondLook {
    private static final double SURE = 0.9;

    /** In radians. */
    private static final double TURN = 0.1;

    private SecondLook() {}

    /** The best method's labels for a glyph that stands alone, before any other method has a say. */
    public static List<Candidate> candidates(Classifier classifier, Handwriting handwriting, Region glyph) {
        Match upright = classifier.match(Features.of(handwriting, glyph), Method.BEST);
        List<Candidate> first = upright.candidates();
        return handwriting instanceof Ink ink && first.get(0).confidence() < SURE
                ? Match.pooled(
                        List.of(upright, turned(classifier, ink, glyph, TURN), turned(classifier, ink, glyph, -TURN)))
                : first;
    }

    private static Match turned(Classifier classifier, Ink ink, Region glyph, double angle) {
        Ink turned = Ink.of(ink.strokesOf(glyph).stream()
                .map(stroke -> Curves.mapped(stroke, (x, y) -> x - angle * y, (x, y) -> y + angle * x))
                .toList());
        return classifier.match(Features.of(turned, turned.writing()), Method.BEST);
    }
}
