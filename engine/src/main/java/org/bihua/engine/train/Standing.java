package org.bihua.engine.train;

import java.util.List;
import org.bihua.engine.classify.CharacterClass;
import org.bihua.engine.classify.ClassHistory;
import org.bihua.engine.classify.Quadratic;

/** Gives classes the priors and handicaps with which those of few samples can stand up to those of many. */
final class Standing {
    /** How much nearer a class without real samples is taken to be. It fades as they come. */
    private static final double HEAD_START = 0.08;

    /** The same for a class that the starter lacks, whose first mean is further astray. */
    private static final double NEW_HEAD_START = 0.11;

    private static final double HEAD_START_SAMPLES = 15;

    /** A character that is missing from so many samples is half as likely as the starter thought. */
    private static final double ABSENCE_SAMPLES = 20_000;

    private final double logAbsence;

    Standing(List<ClassHistory> all) {
        logAbsence = -Math.log1p(glyphsIn(all) / ABSENCE_SAMPLES);
    }

    static long glyphsIn(List<ClassHistory> all) {
        return all.stream().mapToLong(ClassHistory::glyphs).sum();
    }

    CharacterClass classOf(String label, ClassHistory history, Quadratic quadratic) {
        int glyphs = history.glyphs();
        double headStart = history.shipped() ? HEAD_START : NEW_HEAD_START;
        double handicap = 1 - headStart * HEAD_START_SAMPLES / (HEAD_START_SAMPLES + glyphs);
        // A character that has been met is no longer rare, and one that a large corpus lacks is rarer still.
        double logPrior = (history.firstLogPrior() + (glyphs == 0 ? logAbsence : 0)) / (1 + glyphs);
        return new CharacterClass(label, (float) logPrior, (float) handicap, quadratic);
    }
}
