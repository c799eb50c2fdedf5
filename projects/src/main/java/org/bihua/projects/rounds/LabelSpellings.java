package org.bihua.projects.rounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.strokecode.Spelling;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.datasets.Dataset;
import org.bihua.projects.datasets.Member;

/** The codes that confirmed glyphs teach by their labels alone. Quotas keep the dictionary quick to load and to search. */
final class LabelSpellings {
    private static final int MOST_A_LABEL = 60;
    private static final int MOST_A_MEDIUM = 20_000;

    /** How many glyphs are analysed at a time, on all cores. Their images are in memory meanwhile. */
    private static final int BATCH = 64;

    private final Map<Medium, Map<String, List<Place>>> first = new EnumMap<>(Medium.class);

    /** Takes note of a training sample's glyphs. Where a person has given a code, the engine's own was wrong. */
    void count(Member member, List<AnnotatedGlyph> glyphs) {
        for (int i = 0; i < glyphs.size(); i++) {
            List<Place> places = first.computeIfAbsent(member.medium(), medium -> new HashMap<>())
                    .computeIfAbsent(glyphs.get(i).label(), label -> new ArrayList<>());
            if (places.size() < MOST_A_LABEL && glyphs.get(i).makeup().coding() == null) {
                places.add(new Place(member.id(), i));
            }
        }
    }

    /** Learns from the first glyphs of each label. */
    Map<String, List<Spelling>> learn(Dataset dataset, DoubleConsumer progress) {
        Set<Place> chosen =
                first.values().stream().flatMap(LabelSpellings::withinQuota).collect(Collectors.toSet());
        long[] samples =
                chosen.stream().mapToLong(Place::sample).distinct().sorted().toArray();
        Map<String, List<Spelling>> learned = new HashMap<>();
        List<Teacher> batch = new ArrayList<>();
        dataset.forEach(samples, (member, sample) -> {
            progress.accept((double) Arrays.binarySearch(samples, member.id()) / samples.length);
            List<AnnotatedGlyph> glyphs = Lesson.glyphsOf(member);
            IntStream.range(0, glyphs.size())
                    .filter(i -> chosen.contains(new Place(member.id(), i)))
                    .forEach(i -> batch.add(new Teacher(sample.handwriting(), glyphs.get(i))));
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

    private static Stream<Place> withinQuota(Map<String, List<Place>> byLabel) {
        int quota = quotaFor(byLabel.values().stream().map(List::size).toList());
        return byLabel.values().stream().flatMap(places -> places.stream().limit(quota));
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

    private record Place(long sample, int glyph) {}

    private record Teacher(Handwriting handwriting, AnnotatedGlyph glyph) {}
}
