package org.bihua.projects.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.store.Snapshot.Heading;
import org.junit.jupiter.api.Test;

class SplitTest {
    @Test
    void aSmallProjectTrainsOnEverythingAndIsScoredOnItself() {
        List<Heading> samples = characters(Split.MIN_GLYPHS - 1, 100);
        Split split = Split.of(samples::forEach);

        assertThat(split.heldOut()).isEqualTo(HeldOut.NOTHING);
        assertThat(samples).allMatch(split::trains).allMatch(split::judges);
    }

    @Test
    void wholeWritersAreHeldOutAndOnlySomeOfTheirGlyphsScored() {
        List<Heading> samples = characters(200_000, 200);
        Split split = Split.of(samples::forEach);

        assertThat(split.heldOut()).isEqualTo(HeldOut.WRITERS);
        assertThat(writers(samples, split::judges))
                .hasSizeBetween(4, 20)
                .doesNotContainAnyElementsOf(writers(samples, split::trains));
        assertThat(samples.stream().filter(split::judges).count()).isBetween(2700L, 3300L);
        assertThat(split.trainingGlyphs())
                .isEqualTo(samples.stream().filter(split::trains).count());
    }

    @Test
    void aSampleKeepsItsSideAsTheProjectGrows() {
        List<Heading> later = characters(20_000, 100);
        List<Heading> earlier = later.subList(0, 3000);
        Split first = Split.of(earlier::forEach);
        Split second = Split.of(later::forEach);

        assertThat(earlier).allMatch(sample -> first.trains(sample) == second.trains(sample));
    }

    @Test
    void oneWriterIsSplitBySample() {
        List<Heading> samples = characters(4000, 1);
        Split split = Split.of(samples::forEach);

        assertThat(split.heldOut()).isEqualTo(HeldOut.SAMPLES);
        assertThat(samples.stream().filter(split::judges).count()).isBetween(150L, 250L);
        assertThat(samples).noneMatch(sample -> split.judges(sample) && split.trains(sample));
    }

    @Test
    void manyCharactersDoNotCrowdOutAFewLines() {
        List<Heading> lines = LongStream.range(0, 200)
                .mapToObj(i -> new Heading(i * 0x9E3779B97F4A7C15L, "writer " + i, false, Medium.IMAGE, 15))
                .toList();
        List<Heading> samples =
                Stream.concat(characters(200_000, 200).stream(), lines.stream()).toList();
        Split split = Split.of(samples::forEach);

        assertThat(lines).anyMatch(split::judges).allMatch(line -> split.judges(line) != split.trains(line));
    }

    @Test
    void synthesisedWritingIsNeverHeldOut() {
        List<Heading> real = characters(20_000, 100);
        List<Heading> twins = real.stream()
                .map(sample -> new Heading(sample.hash(), sample.writer(), true, Medium.INK, 1))
                .toList();
        Split split = Split.of(Stream.concat(real.stream(), twins.stream()).toList()::forEach);

        assertThat(real).anyMatch(split::judges);
        assertThat(twins).allMatch(split::trains).noneMatch(split::judges);
    }

    private static List<Heading> characters(int count, int writers) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(i -> new Heading(random.nextLong(), "writer " + i % writers, false, Medium.INK, 1))
                .toList();
    }

    private static Set<String> writers(List<Heading> samples, Predicate<Heading> which) {
        return samples.stream().filter(which).map(Heading::writer).collect(Collectors.toSet());
    }
}
