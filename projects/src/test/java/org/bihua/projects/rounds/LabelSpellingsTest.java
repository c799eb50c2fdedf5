package org.bihua.projects.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.api.Test;

class LabelSpellingsTest {
    @Test
    void theQuotaShrinksAsAProjectGrowsButNeverToNothing() {
        assertThat(LabelSpellings.quotaFor(Collections.nCopies(100, 1000))).isEqualTo(60);
        assertThat(LabelSpellings.quotaFor(Collections.nCopies(4000, 100))).isEqualTo(5);
        assertThat(LabelSpellings.quotaFor(Collections.nCopies(4000, 2))).isEqualTo(60);
        assertThat(LabelSpellings.quotaFor(Collections.nCopies(30_000, 2))).isOne();
    }
}
