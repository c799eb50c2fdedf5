package org.bihua.projects.rounds;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.strokecode.Spelling;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.store.Snapshot;

/** The codes that confirmed glyphs teach by their labels alone. Quotas keep the dictionary quick to load and to search. */
final class LabelSpellings {
    private static final int MOST_A_LABEL = 60;
    private static final int MOST_A_MEDIUM = 20_000;

    /** How many glyphs are analysed at a time, on all cores. Their images are in memory meanwhile. */
    private static final int BATCH = 64;

    private final Map<Medium, Map<String, Integer>> counts = new EnumMap<>(Medium.class);

    /** Counts a training sample's glyphs, for the quotas. */
    void count(Snapshot.Work work) {
        teachersIn(work)
                .forEach(glyph -> counts.computeIfAbsent(work.handwriting().medium(), medium -> new HashMap<>())
                        .merge(glyph.label(), 1, Integer::sum));
    }

    /** Learns from the samples that were counted, which {@code samples} hands out again. */
    Map<String, List<Spelling>> learn(Consumer<Consumer<Snapshot.Work>> samples) {
        Map<Medium, Integer> quotas = new EnumMap<>(Medium.class);
        counts.forEach((medium, labels) -> quotas.put(medium, quotaFor(labels.values())));
        Map<Map.Entry<Medium, String>, Integer> taken = new HashMap<>();
        Map<String, List<Spelling>> learned = new HashMap<>();
        List<Teacher> batch = new ArrayList<>();
        samples.accept(work -> {
            Medium medium = work.handwriting().medium();
            for (AnnotatedGlyph glyph : teachersIn(work)) {
                if (taken.merge(Map.entry(medium, glyph.label()), 1, Integer::sum) <= quotas.getOrDefault(medium, 0)) {
                    batch.add(new Teacher(work.handwriting(), glyph));
                }
            }
            if (batch.size() >= BATCH) {
                drain(batch, learned);
            }
        });
        drain(batch, learned);
        return learned;
    }

    /** The most glyphs that each label can have, so that rare labels leave more for the others; one at least. */
    static int quotaFor(Collection<Integer> glyphsOfEachLabel) {
        return IntStream.rangeClosed(1, MOST_A_LABEL)
                .filter(quota -> glyphsOfEachLabel.stream()
                                .mapToInt(glyphs -> Math.min(glyphs, quota))
                                .sum()
                        <= MOST_A_MEDIUM)
                .max()
                .orElse(1);
    }

    /** Where a person has given a code, the engine's own was wrong. */
    private static List<AnnotatedGlyph> teachersIn(Snapshot.Work work) {
        return work.annotation().glyphs().stream()
                .filter(glyph -> glyph.confirmed() && glyph.makeup().coding() == null)
                .toList();
    }

    private static void drain(List<Teacher> batch, Map<String, List<Spelling>> learned) {
        batch.parallelStream()
                .map(teacher -> Map.entry(
                        teacher.glyph().label(),
                        Spelling.learnedFrom(
                                teacher.handwriting(), teacher.glyph().region())))
                .forEachOrdered(taught -> learned.computeIfAbsent(taught.getKey(), label -> new ArrayList<>())
                        .addAll(taught.getValue()));
        batch.clear();
    }

    private record Teacher(Handwriting handwriting, AnnotatedGlyph glyph) {}
}
