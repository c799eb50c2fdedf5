package org.bihua.studio.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.bihua.projects.rounds.Comparison;
import org.bihua.projects.rounds.HeldOut;
import org.bihua.projects.rounds.Round;
import org.bihua.studio.ui.Words;
import org.junit.jupiter.api.Test;

class OutcomesTest {
    @Test
    void theVerdictNamesTheMediumWhenOnlyOneModelTookOver() {
        Words.locale().set(Locale.ENGLISH);
        assertThat(verdict(1, 1)).isEqualTo("Model 2 took over");
        assertThat(verdict(1, -1)).startsWith("Model 2 took over for ink only").contains("Model 1 still reads");
        assertThat(verdict(-1, 1)).startsWith("Model 2 took over for images only");
        assertThat(verdict(-1, -1)).isEqualTo("Model 2 did worse, so Model 1 stayed");
    }

    private static String verdict(int inkGain, int imageGain) {
        List<Comparison> comparisons = List.of(
                new Comparison(Comparison.Measure.INK_GLYPHS, 10, 5, 5 + inkGain),
                new Comparison(Comparison.Measure.IMAGE_GLYPHS, 10, 5, 5 + imageGain));
        boolean activated = inkGain >= 0 || imageGain >= 0;
        return Outcomes.verdict(
                new Round(2, Instant.EPOCH, Duration.ZERO, 20, HeldOut.WRITERS, 1, comparisons, activated));
    }
}
