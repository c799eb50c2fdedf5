package org.bihua.projects.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bihua.projects.evaluation.Outcomes.character;

import java.util.List;
import org.junit.jupiter.api.Test;

class BreakdownTest {
    private static final Evaluation SCORED = new Evaluation(List.of(
            character(1, "a", "入", "人"),
            character(2, "a", "入", "人"),
            character(3, "a", "入", "八"),
            character(4, "a", "大", "大"),
            character(5, "b", "人", "入"),
            character(6, "", "人", "人"),
            character(7, "", "天", "")));

    @Test
    void writersComeByTheirShareOfErrors() {
        assertThat(Breakdown.writers(SCORED))
                .extracting(Breakdown.OfWriter::name, Breakdown.OfWriter::wrong)
                .containsExactly(tuple("b", 1), tuple("a", 3), tuple("", 1));
    }

    @Test
    void charactersComeByTheirErrorsWithWhatTheyWereTakenFor() {
        assertThat(Breakdown.characters(SCORED))
                .containsExactly(
                        new Breakdown.OfCharacter("入", 3, 3, List.of("人", "八")),
                        new Breakdown.OfCharacter("天", 1, 1, List.of()),
                        new Breakdown.OfCharacter("人", 2, 1, List.of("入")),
                        new Breakdown.OfCharacter("大", 1, 0, List.of()));
    }

    @Test
    void aPairCountsBothWaysAndFindsItsSamples() {
        List<Breakdown.Pair> pairs = Breakdown.confusions(SCORED);

        assertThat(pairs).containsExactly(new Breakdown.Pair("入", "人", 2, 1), new Breakdown.Pair("入", "八", 1, 0));
        assertThat(SCORED.where(pairs.get(0)::holds))
                .extracting(excerpt -> excerpt.line().sample())
                .containsExactly(1L, 2L, 5L);
    }
}
