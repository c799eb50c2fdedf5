package org.bihua.engine.strokecode;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WorkedExamplesTest {
    private final CodeReader reader = CodeReader.of(Glyphs.tables(
            "皇 16323332510000a0280000 16323335210000a0280000", "法 131133a009000021170000", "件 222133a0100000a0270000"));

    @Test
    void huangIsReadAsInThePaper() {
        assertRead(Glyphs.huang(), "16223335210000a0280000", "皇");
    }

    @Test
    void faIsReadAsInThePaper() {
        assertRead(Glyphs.fa(), "131133a009000021130000", "法");
    }

    private void assertRead(Analysis glyph, String code, String character) {
        assertThat(glyph.code(Glyphs.TABLE)).hasToString(code);
        assertThat(reader.read(glyph)).singleElement().satisfies(candidate -> {
            assertThat(candidate.label()).isEqualTo(character);
            assertThat(candidate.ds()).isEqualTo(21 / 22.0);
        });
    }
}
