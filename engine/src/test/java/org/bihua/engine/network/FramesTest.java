package org.bihua.engine.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class FramesTest {
    /** 北 is at 52 and 京 at 148. */
    private final Frames frames = new Frames(new Scripted("北京", ""), new Sheet(200).image());

    @Test
    void aStretchWithOneCharacterVotesForIt() {
        Votes votes = frames.between(10, 100);

        assertThat(votes.suggestions()).containsExactly("北");
        assertThat(votes.sureness()).isCloseTo(0.999, within(1e-6));
        assertThat(votes.logProbability("京")).isLessThan(-9);
    }

    @Test
    void aStretchWithNoneOrTwoIsHardlyOneGlyph() {
        assertThat(frames.between(10, 100).logOneGlyph()).isCloseTo(0, within(0.02));
        assertThat(frames.between(80, 120).logOneGlyph()).isLessThan(-4);
        assertThat(frames.between(10, 190).logOneGlyph()).isLessThan(-4);
        assertThat(frames.between(300, 400).suggestions()).isEmpty();
    }

    @Test
    void aCharacterOnABoundaryIsSharedOut() {
        assertThat(frames.between(10, 52).sureness()).isCloseTo(0.5, within(0.01));
        assertThat(frames.between(52, 100).sureness()).isCloseTo(0.5, within(0.01));
    }
}
