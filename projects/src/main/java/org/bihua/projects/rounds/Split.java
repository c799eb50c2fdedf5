package org.bihua.projects.rounds;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.store.Snapshot.Heading;

/**
 * Which confirmed samples a round learns from, and which it is judged on. A sample's side follows from its writer's
 * name or its content alone, so it stays the same as the project grows.
 */
final class Split {
    /** With fewer confirmed glyphs, a twentieth would say nothing and be missed in training. */
    static final int MIN_GLYPHS = 2000;

    private static final int ONE_IN = 20;

    /** Whole writers are held out only if that takes a fair share of the glyphs. */
    private static final double MIN_SHARE = 0.01;

    private static final double MAX_SHARE = 0.25;

    /** About how many glyphs of each {@link Stratum} are scored, so that judging takes seconds. */
    private static final double MAX_SCORED = 3000;

    private final HeldOut heldOut;
    private final Map<Stratum, Long> judgeable = new HashMap<>();
    private long trainingGlyphs;

    private Split(HeldOut heldOut) {
        this.heldOut = heldOut;
    }

    /** Splits the samples that {@code headings} hands out, which it must be able to do twice. */
    static Split of(Consumer<Consumer<Heading>> headings) {
        Split byWriters = counted(HeldOut.WRITERS, headings);
        long held =
                byWriters.judgeable.values().stream().mapToLong(Long::longValue).sum();
        long all = held + byWriters.trainingGlyphs;
        if (all < MIN_GLYPHS) {
            return counted(HeldOut.NOTHING, headings);
        }
        return held >= MIN_SHARE * all && held <= MAX_SHARE * all ? byWriters : counted(HeldOut.SAMPLES, headings);
    }

    private static Split counted(HeldOut heldOut, Consumer<Consumer<Heading>> headings) {
        Split split = new Split(heldOut);
        headings.accept(sample -> {
            split.trainingGlyphs += split.trains(sample) ? sample.glyphs() : 0;
            if (split.mayJudge(sample)) {
                split.judgeable.merge(Stratum.of(sample), (long) sample.glyphs(), Long::sum);
            }
        });
        return split;
    }

    HeldOut heldOut() {
        return heldOut;
    }

    long trainingGlyphs() {
        return trainingGlyphs;
    }

    boolean trains(Heading sample) {
        // Synthesised writing is the starter's own, and says nothing about how real writing is read.
        if (heldOut == HeldOut.NOTHING || sample.synthesised()) {
            return true;
        }
        long hash = heldOut == HeldOut.WRITERS && !sample.writer().isEmpty()
                ? UUID.nameUUIDFromBytes(sample.writer().getBytes(UTF_8)).getLeastSignificantBits()
                : sample.hash();
        return Math.floorMod(hash, ONE_IN) != 0;
    }

    boolean judges(Heading sample) {
        double lot = (sample.hash() >>> Integer.SIZE) / 0x1p32;
        return mayJudge(sample) && lot * judgeable.getOrDefault(Stratum.of(sample), 0L) < MAX_SCORED;
    }

    private boolean mayJudge(Heading sample) {
        return heldOut == HeldOut.NOTHING || !trains(sample);
    }

    /** Samples of one sort, capped apart so that a flood of single characters does not crowd out the lines. */
    private record Stratum(Medium medium, boolean single) {
        static Stratum of(Heading sample) {
            return new Stratum(sample.medium(), sample.glyphs() == 1);
        }
    }
}
