package org.bihua.engine.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpinionTest {
    private static final int SIDE = 60;

    @ParameterizedTest
    @CsvSource({"250, 150, 50", "120, 90, 60", "10, 110, 210"})
    void aLoneGlyphIsShownDarkOnWhiteWithItsShades(int paper, int halfTone, int ink) {
        byte[] pixels = new byte[SIDE * SIDE];
        Arrays.fill(pixels, (byte) paper);
        Arrays.fill(pixels, 10 * SIDE, 20 * SIDE, (byte) ink);
        Arrays.fill(pixels, 40 * SIDE, 50 * SIDE, (byte) halfTone);
        Region twoBars = Region.range(10 * SIDE, 20 * SIDE).union(Region.range(40 * SIDE, 50 * SIDE));
        Scripted network = new Scripted("二", "二");

        Opinion.onGlyph(network, Scan.of(GreyImage.of(SIDE, SIDE, pixels)), twoBars);

        GreyImage shown = network.shown().get(0);
        int middle = shown.width() / 2;
        assertThat(shown.grey(middle, 10)).as("the heavy bar").isLessThan(30);
        assertThat(shown.grey(middle, 24)).as("between the bars").isEqualTo(255);
        assertThat(shown.grey(middle, 38)).as("the faint bar").isCloseTo(140, within(5));
    }
}
