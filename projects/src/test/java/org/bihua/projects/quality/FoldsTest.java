package org.bihua.projects.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.store.Snapshot.Heading;
import org.junit.jupiter.api.Test;

class FoldsTest {
    @Test
    void writersStayTogetherInFoldsOfOneSize() {
        List<Heading> samples = samples(i -> "writer " + i / 10);

        Folds folds = new Folds(samples::forEach);

        for (int first = 0; first < samples.size(); first += 10) {
            assertThat(samples.subList(first, first + 10).stream()
                            .map(folds::of)
                            .distinct())
                    .hasSize(1);
        }
        assertThat(sizes(folds)).containsOnly(20L);
    }

    @Test
    void theSamplesOfNobodyOrOfTheOnlyWriterAreSpread() {
        assertThat(sizes(new Folds(samples(i -> "")::forEach))).containsOnly(20L);
        assertThat(sizes(new Folds(samples(i -> "only writer")::forEach))).containsOnly(20L);
    }

    private static List<Heading> samples(IntFunction<String> writer) {
        return IntStream.range(0, 100)
                .mapToObj(i -> new Heading(i, writer.apply(i), false, Medium.INK, 1))
                .toList();
    }

    private static List<Long> sizes(Folds folds) {
        return IntStream.range(0, Folds.COUNT)
                .mapToObj(fold -> folds.glyphs(Medium.INK, fold))
                .toList();
    }
}
