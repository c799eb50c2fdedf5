package org.bihua.engine.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import org.bihua.engine.numeric.Vectors;
import org.junit.jupiter.api.Test;

class DrawTest {
    private static final int GLYPHS = 100_000;

    @Test
    void aFloodIsThinnedFairlyAndLeavesRareClassesWhole() {
        Draw draw = new Draw(320, 2000, 0);
        AtomicInteger workedOut = new AtomicInteger();
        for (int glyph = 0; glyph < GLYPHS; glyph++) {
            float lateness = 0.5f * glyph / GLYPHS;
            draw.offer(glyph % 10_000 == 0 ? "rare" : "common " + glyph % 10, () -> {
                workedOut.incrementAndGet();
                return new float[] {lateness};
            });
        }
        SampleBank bank = new SampleBank();

        draw.addTo(bank);

        assertThat(bank.size()).isBetween(1900, 2000);
        assertThat(bank.count("rare")).isEqualTo(10);
        assertThat(bank.glyphs("common 1")).isEqualTo(GLYPHS / 10);
        assertThat(Vectors.mean(bank.samples("common 1"))[0]).isCloseTo(0.25f, within(0.03f));
        assertThat(workedOut).hasValueLessThan(GLYPHS / 5);
    }
}
