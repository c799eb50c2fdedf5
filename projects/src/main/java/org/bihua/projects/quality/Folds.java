package org.bihua.projects.quality;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.store.Snapshot.Heading;

/** Deals samples into folds of about the same size, and keeps each writer's together. */
final class Folds {
    static final int COUNT = 5;

    /** A writer of more of the glyphs is dealt sample by sample: the others alone would teach too little. */
    private static final double MAX_SHARE = 0.8;

    private final Map<String, Integer> byWriter = new HashMap<>();
    private final Map<Medium, long[]> glyphs = new EnumMap<>(Medium.class);

    /** Deals the samples that {@code headings} hands out, which it must be able to do twice. */
    Folds(Consumer<Consumer<Heading>> headings) {
        Map<String, Long> written = new TreeMap<>();
        headings.accept(sample -> written.merge(sample.writer(), (long) sample.glyphs(), Long::sum));
        long all = written.values().stream().mapToLong(Long::longValue).sum();
        long[] loads = new long[COUNT];
        written.entrySet().stream()
                .filter(writer -> !writer.getKey().isEmpty() && writer.getValue() <= MAX_SHARE * all)
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .forEachOrdered(writer -> {
                    int lightest = IntStream.range(0, COUNT)
                            .boxed()
                            .min(Comparator.comparingLong(fold -> loads[fold]))
                            .orElseThrow();
                    byWriter.put(writer.getKey(), lightest);
                    loads[lightest] += writer.getValue();
                });
        headings.accept(sample ->
                glyphs.computeIfAbsent(sample.medium(), medium -> new long[COUNT])[of(sample)] += sample.glyphs());
    }

    int of(Heading sample) {
        return byWriter.getOrDefault(sample.writer(), Math.floorMod(sample.hash(), COUNT));
    }

    /** The media that have confirmed glyphs. */
    List<Medium> media() {
        return List.copyOf(glyphs.keySet());
    }

    long glyphs(Medium medium, int fold) {
        return glyphs.getOrDefault(medium, new long[COUNT])[fold];
    }

    long glyphs(Medium medium) {
        return IntStream.range(0, COUNT).mapToLong(fold -> glyphs(medium, fold)).sum();
    }
}
