package org.bihua.projects.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

        Round round = round(gain(Measure.INK_GLYPHS, 30), gain(Measure.IMAGE_LINES, -1));
        Contender contender = new Contender(
                trained,
                0,
                100,
                new Roles(HeldOut.WRITERS, Set.of()),
                new Exam(List.of(), List.of()),
                models -> models,
                Optional.empty());

        Models merged = contender.over(baseline, Set.of(Medium.INK));

        assertThat(Medium.values()).filteredOn(round::activatedFor).containsExactly(Medium.INK);
        assertThat(merged.of(Medium.INK)).isSameAs(trained.of(Medium.INK));
        assertThat(merged.of(Medium.IMAGE)).isSameAs(baseline.of(Medium.IMAGE));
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
