package org.bihua.projects.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IntervalsTest {
    @Test
    void oneWritersCharactersGetWilsonsInterval() {
        Score score = topOne(Outcomes.writers(80));

        assertThat(score.basis()).isEqualTo(Score.Basis.SAMPLES);
        assertThat(score.low()).isCloseTo(0.711, within(0.003));
        assertThat(score.high()).isCloseTo(0.867, within(0.003));
    }

    @Test
    void writersWhoDifferWidenTheInterval() {
        Score alike = topOne(Outcomes.writers(80, 80, 80, 80, 80, 80));
        Score unlike = topOne(Outcomes.writers(55, 65, 80, 85, 95, 100));

        assertThat(unlike.value()).isEqualTo(alike.value());
        assertThat(unlike.basis()).isEqualTo(Score.Basis.WRITERS);
        assertThat(width(alike))
                .as("never narrower than for independent glyphs")
                .isCloseTo(0.064, within(0.001));
        assertThat(width(unlike)).isGreaterThan(4 * width(alike));
    }

    @Test
    void theIntervalHoldsTheTruthNineteenTimesInTwentyThoughWritersDiffer() {
        Random random = new Random(1);
        long held = Stream.generate(() -> IntStream.generate(() -> 60 + random.nextInt(41))
                        .limit(6)
                        .toArray())
                .limit(400)
                .map(right -> topOne(Outcomes.writers(right)))
                .filter(score -> score.low() <= 0.8 && 0.8 <= score.high())
                .count();

        assertThat(held).isBetween(368L, 394L);
    }

    @Test
    void noErrorsDoNotMeanCertainty() {
        assertThat(topOne(Outcomes.writers(100, 100, 100)).low())
                .as("three writers say little more without an error than with one")
                .isCloseTo(topOne(Outcomes.writers(100, 100, 99)).low(), within(0.02));
        assertThat(topOne(Outcomes.writers(100)).low()).isCloseTo(0.963, within(0.001));
        assertThat(topOne(new Evaluation(List.of(Outcomes.character(1, "", "人", "人"))))
                        .low())
                .isLessThan(0.25);
    }

    @Test
    void aGainThatAllWritersShareIsClearThoughTheTwoIntervalsOverlap() {
        Trial trial = new Trial(Outcomes.writers(60, 70, 80, 90), Outcomes.writers(63, 74, 83, 94));
        Score gain = trial.gain(Metric.TOP_1).orElseThrow();

        assertThat(topOne(trial.model()).low())
                .isLessThan(topOne(trial.baseline()).value());
        assertThat(gain.value()).isEqualTo(0.035);
        assertThat(gain.low()).isCloseTo(0.015, within(0.001));
        assertThat(Excerpt.glyphsIn(trial.fixed())).isEqualTo(14);
        assertThat(trial.broken()).isEmpty();
    }

    @Test
    void aFewGlyphsGainedMayBeChanceThoughAllWritersGainAlike() {
        Trial trial = new Trial(Outcomes.writers(80, 80, 80), Outcomes.writers(81, 81, 81));

        assertThat(trial.gain(Metric.TOP_1).orElseThrow().low()).isNegative();
    }

    private static Score topOne(Evaluation evaluation) {
        return evaluation.score(Metric.TOP_1).orElseThrow();
    }

    private static double width(Score score) {
        return score.high() - score.low();
    }
}
