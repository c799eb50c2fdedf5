package org.bihua.engine.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.bihua.engine.reference.Forms;
import org.bihua.engine.reference.Labels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BigramTest {
    @ParameterizedTest
    @ValueSource(strings = {"北", "的", "7", "𠮷"})
    void whatMayFollowACharacterAddsUpToOne(String previous) {
        for (Language language : Language.values()) {
            Bigram bigram = Bigram.of(language);

            double total = Forms.shipped().labels().stream()
                    .mapToDouble(
                            label -> Math.exp(bigram.logProbability(bigram.tokenOf(previous), bigram.tokenOf(label))))
                    .sum();

            assertThat(total).isCloseTo(1, within(0.05));
        }
    }

    @Test
    void countedPairsAreTheLikelyOnes() {
        BigramCounts counts = new BigramCounts(Labels.of("北京海上"));
        counts.addLine("北京", 30);
        counts.addLine("北海", 10);
        Bigram bigram = counts.toBigram();

        assertThat(bigram.likelyAfter(bigram.tokenOf("北"))).containsExactly("京", "海");
    }

    @Test
    void bothWidthsOfACharacterAreOneToken() {
        Bigram bigram = Bigram.of(Language.GENERAL);

        assertThat(bigram.tokenOf("７")).isEqualTo(bigram.tokenOf("7")).isNotEqualTo(bigram.tokenOf("8"));
    }
}
