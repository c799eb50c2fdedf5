package org.bihua.projects.datasets;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Chooses which newly seen writers are held out. The choice is by their names, not by the order of import. */
final class WriterDraw {
    /** To hold out a writer of more than this share of the glyphs would cost training too much. */
    private static final double LARGEST_SHARE = 0.2;

    /** With fewer writers, each is worth more as a teacher than as a judge. */
    private static final int FEWEST = 10;

    private static final double WRITERS_A_JUDGE = 25;

    private static final Comparator<String> BY_LOT = Comparator.comparingInt(WriterDraw::lotOf)
            .thenComparingLong(WriterDraw::hashOf)
            .thenComparing(Comparator.naturalOrder());

    private WriterDraw() {}

    /**
     * Fills validation and then test up to one writer in 25, rounded: none before the tenth.
     *
     * @param placed the splits of the writers who were drawn before
     */
    static Map<String, Split> draw(List<Newcomer> newcomers, List<Split> placed, long allGlyphs) {
        Map<String, Split> splits = allInTraining(newcomers);
        int writers = placed.size() + newcomers.size();
        long wanted = writers < FEWEST ? 0 : Math.max(1, Math.round(writers / WRITERS_A_JUDGE));
        Iterator<String> candidates = newcomers.stream()
                .filter(writer -> writer.fromFiles() && writer.glyphs() <= LARGEST_SHARE * allGlyphs)
                .map(Newcomer::name)
                .sorted(BY_LOT)
                .iterator();
        for (Split split : List.of(Split.VALIDATION, Split.TEST)) {
            for (long held = Collections.frequency(placed, split); held < wanted && candidates.hasNext(); held++) {
                splits.put(candidates.next(), split);
            }
        }
        return splits;
    }

    /** Shares the writers that rounds held out before projects had splits between validation and test. */
    static Map<String, Split> inherit(List<Newcomer> writers) {
        Map<String, Split> splits = allInTraining(writers);
        List<String> held = splits.keySet().stream()
                .filter(name -> lotOf(name) == 0)
                .sorted(BY_LOT)
                .toList();
        for (int i = 0; i < held.size(); i++) {
            splits.put(held.get(i), i % 2 == 0 ? Split.VALIDATION : Split.TEST);
        }
        return splits;
    }

    static Map<String, Split> allInTraining(List<Newcomer> writers) {
        Map<String, Split> splits = new HashMap<>();
        writers.forEach(writer -> splits.put(writer.name(), Split.TRAIN));
        return splits;
    }

    private static int lotOf(String name) {
        return Math.floorMod(hashOf(name), Splits.ONE_IN);
    }

    private static long hashOf(String name) {
        return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).getLeastSignificantBits();
    }

    /**
     * A writer who has no split yet.
     *
     * @param fromFiles false for a synthetic hand, and for a person at the writing pad, who writes in order to teach
     */
    record Newcomer(String name, long glyphs, boolean fromFiles) {}
}
