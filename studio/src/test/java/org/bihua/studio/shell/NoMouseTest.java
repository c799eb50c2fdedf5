package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.junit.jupiter.api.Test;

/** A line with every kind of mistake, finished from the keyboard. */
class NoMouseTest extends WindowFixture {
    @Test
    void aLineIsFinishedWithoutTheMouse() {
        LabelledSample truth = Print.ink("川三十工口人@", Layout.HORIZONTAL);
        Ink ink = (Ink) truth.handwriting();
        List<LabelledGlyph> misread = List.of(
                new LabelledGlyph(ink.regionOf(0, 2), "儿"),
                new LabelledGlyph(ink.regionOf(2, 6), "仨"),
                new LabelledGlyph(ink.regionOf(6, 11), "扛"),
                new LabelledGlyph(ink.regionOf(11, 14), "曰"),
                new LabelledGlyph(ink.regionOf(14), "丿"),
                new LabelledGlyph(ink.regionOf(15), "丶"),
                new LabelledGlyph(ink.regionOf(16, 18), "区"));
        files().ink("line", new LabelledSample(ink, List.of(new LabelledLine(Layout.HORIZONTAL, misread, true)), ""));
        openWithProposals();
        assertThat(stored().annotation().text()).isEqualTo("儿仨扛曰丿丶区");

        press(KeyCode.HOME);
        press(KeyCode.SHIFT, KeyCode.RIGHT);
        pick("川");
        press(KeyCode.RIGHT);
        pick("三");
        press(KeyCode.RIGHT);
        press(KeyCode.C);
        for (String label : List.of("十", "工", "口")) {
            pick(label);
            press(KeyCode.RIGHT);
        }
        press(KeyCode.J);
        press(KeyCode.SLASH);
        enter("U+4EBA");
        press(KeyCode.END);
        press(KeyCode.CONTROL, KeyCode.L);
        enter("zhong");
        press(KeyCode.U);
        press(KeyCode.ENTER);

        assertThat(stored().annotation().text()).isEqualTo("川三十工口人中");
        assertThat(regions())
                .isEqualTo(truth.lines().get(0).glyphs().stream()
                        .map(LabelledGlyph::region)
                        .toList());
        assertThat(stored().annotation().confirmed()).isTrue();
    }

    /** Presses the digit that the inspector shows beside a label. */
    private void pick(String label) {
        int digit = IntStream.rangeClosed(1, 9)
                .filter(rank -> textOf("#candidate-" + rank + " .character").equals(label))
                .findFirst()
                .orElseThrow();
        press(KeyCode.valueOf("DIGIT" + digit));
    }
}
