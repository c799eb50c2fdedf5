package org.bihua.projects.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bihua.engine.Models;
import org.bihua.engine.audit.Specimen;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.InkFiles;
import org.junit.jupiter.api.Test;

class OutliersTest {
    private static final List<Integer> PLACES = IntStream.range(0, 9).boxed().toList();

    private final Outliers outliers = new Outliers(Models::starter);

    @Test
    void aLookAlikeComesFirstAmongInkAndImages() {
        assertThat(outliers.ofCharacter(PLACES, glyphs("晴晴晴晴晴猜晴晴晴", "晴", 2)))
                .startsWith(5)
                .containsExactlyInAnyOrderElementsOf(PLACES);
    }

    @Test
    void aClassThatTheModelLacksIsJudgedByItsOwnGlyphs() {
        assertThat(outliers.ofCharacter(PLACES, glyphs("吉吉吉猫吉吉吉吉吉", "𠮷", 1))).startsWith(3);
    }

    @Test
    void aPartIsJudgedByItsFellowsAndNotByTheClassOfItsName() {
        assertThat(outliers.ofPart(PLACES, glyphs("女女女女女女木女女", "木", 1))).startsWith(6);
    }

    @Test
    void noGlyphAndOneGlyphAreOrderedToo() {
        assertThat(outliers.ofPart(List.of(), glyphs("木", "木", 1))).isEmpty();
        assertThat(outliers.ofPart(List.of(0), glyphs("木", "木", 1))).containsExactly(0);
    }

    /** Each character of the text by another writer, all under one label, in so many media by turns. */
    private static Function<Integer, Specimen> glyphs(String text, String label, int media) {
        return i -> {
            Medium medium = i % media == 0 ? Medium.INK : Medium.IMAGE;
            Handwriting written = InkFiles.written(i, text.substring(i, i + 1), Layout.CHARACTER, medium)
                    .handwriting();
            return Specimen.of(written, written.writing(), label);
        };
    }
}
