package org.bihua.projects.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.bihua.engine.Models;
import org.bihua.engine.decode.MediumModel;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.rounds.Comparison.Measure;
import org.junit.jupiter.api.Test;

class ActivationTest {
    @Test
    void aModelThatDrawsIsActivatedAndOneThatLosesIsNot() {
        assertThat(round(gain(Measure.INK_GLYPHS, -2), gain(Measure.INK_LINES, 2))
                        .activated())
                .isTrue();
        Round worse = round(gain(Measure.INK_GLYPHS, -2), gain(Measure.INK_LINES, 1));
        assertThat(Medium.values()).noneMatch(worse::activatedFor);
    }

    @Test
    void aGainOnInkBringsNoLossOnImagesWithIt() {
        Models baseline = Models.starter();
        Models trained = Models.of(copy(baseline.of(Medium.INK)), copy(baseline.of(Medium.IMAGE)));

        Models merged =
                Rounds.merged(round(gain(Measure.INK_GLYPHS, 30), gain(Measure.IMAGE_LINES, -1)), baseline, trained);

        assertThat(merged.of(Medium.INK)).isSameAs(trained.of(Medium.INK));
        assertThat(merged.of(Medium.IMAGE)).isSameAs(baseline.of(Medium.IMAGE));
    }

    @Test
    void theCorrectRateCountsWhatIsNeitherLostNorReplaced() {
        assertThat(Judge.inCommon(List.of("明", "天", "见"), List.of("日", "月", "天", "见")))
                .isEqualTo(2);
        assertThat(Judge.inCommon(List.of("明", "天"), List.of("天", "明"))).isOne();
        assertThat(Judge.inCommon(List.of("明"), List.of())).isZero();
    }

    private static MediumModel copy(MediumModel model) {
        return new MediumModel(model.classifier(), model.lines());
    }

    private static Comparison gain(Measure measure, int gain) {
        return new Comparison(measure, 100, 50, 50 + gain);
    }

    private static Round round(Comparison... results) {
        List<Comparison> all = List.of(results);
        return new Round(1, Instant.EPOCH, Duration.ZERO, 100, HeldOut.WRITERS, 0, all, Comparison.anyNoWorse(all));
    }
}
