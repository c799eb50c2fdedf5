package org.bihua.projects.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.bihua.engine.reference.Labels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlignmentTest {
    @ParameterizedTest
    @CsvSource({
        "北京市, 北京市, 3, 0, 0",
        "北京市, 北东市, 3, 1, 0",
        "北京市, 北市, 3, 1, 0",
        "好人, 女子人, 2, 1, 1",
        "北京, '', 2, 2, 0",
        // Two replacements cost as much, and would keep no character.
        "北京, 京市, 2, 1, 1",
        "１２，, '12,', 3, 0, 0",
        "𠀀, 𠀁, 1, 1, 0"
    })
    void countsTheCheapestEdits(String truth, String read, int length, int lost, int inserted) {
        assertThat(new Alignment(Labels.of(truth), Labels.of(read)).counts())
                .isEqualTo(new EditCounts(length, lost, inserted));
    }

    @Test
    void saysWhatStandsInEachCharactersPlace() {
        Alignment alignment = new Alignment(Labels.of("北京市区"), Labels.of("北市匹"));

        assertThat(IntStream.range(0, 4).mapToObj(alignment::kept)).containsExactly(true, false, true, false);
        assertThat(alignment.partnerOf(1)).isEmpty();
        assertThat(alignment.partnerOf(3)).contains(2);
    }
}
