package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.strokecode.Element;
import org.bihua.engine.strokecode.ElementType;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.projects.annotation.Annotation;
import org.bihua.studio.ui.Words;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Editing the code of 川, whose strokes stand at x = 15, 50 and 90. */
class CodesTest extends LensFixture {
    @BeforeEach
    void open() {
        files().ink("glyph", Print.ink("川", Layout.HORIZONTAL));
        openWithFiles(SampleKind.CHAR);
        press(KeyCode.I);
        click("#form-133");
    }

    @Test
    void theSymbolsFollowADividerWhileItIsDraggedAndItIsOneStep() {
        moveDivider(30);
        String before = code();
        Annotation stored = stored().annotation();

        hold(List.of(inLens(30, 95), inLens(70, 95)));
        settle();
        assertThat(code()).matches("... 133 .200 0000 2000 0000").isNotEqualTo(before);
        assertThat(stored().annotation()).isEqualTo(stored);
        press(KeyCode.ESCAPE);
        robot.release(MouseButton.PRIMARY);
        settle();
        assertThat(code()).isEqualTo(before);

        moveDivider(70);
        assertThat(analysis().elements()).extracting(Element::part).containsExactly(0, 0, 1);
        press(KeyCode.CONTROL, KeyCode.Z);
        assertThat(code()).isEqualTo(before);
    }

    @Test
    void elementsAreRetypedReorderedRemovedAndDrawn() {
        click("#form-300");
        click("#element-1");
        press(KeyCode.DIGIT7);
        assertThat(code()).endsWith("300 7220 0000 0000 0000");
        press(KeyCode.SHIFT, KeyCode.RIGHT);
        assertThat(code()).endsWith("300 2720 0000 0000 0000");
        press(KeyCode.D);
        press(KeyCode.DELETE);
        assertThat(code()).endsWith("300 2700 0000 0000 0000");

        press(KeyCode.A);
        drag(List.of(inLens(20, 98), inLens(85, 98)));
        assertThat(analysis().elements())
                .extracting(Element::type)
                .contains(ElementType.HORIZONTAL)
                .hasSize(3);

        StrokeCode own = StrokeCode.parse(code());
        StrokeCode standard = project().models().codes().nearestCodeOf("川", own).orElseThrow();
        int different = own.differencesFrom(standard).size();
        assertThat(robot.lookup(".code .own .different").queryAll())
                .hasSize(different)
                .isNotEmpty();
        assertThat(textOf("#ds")).isEqualTo("Ds " + (22 - different) + "/22");
        assertThat(textOf("#db")).isEqualTo("Db " + Words.percent(own.db(standard)));

        click("#button-reset-code");
        assertThat(glyph().makeup().coding()).isNull();
    }

    @Test
    void keysThatTheLensBorrowsNeverReachTheGlyph() {
        Annotation before = stored().annotation();
        press(KeyCode.DIGIT2);
        press(KeyCode.DELETE);
        assertThat(stored().annotation()).isEqualTo(before);

        press(KeyCode.I);
        press(KeyCode.DELETE);
        assertThat(stored().annotation().glyphs()).isEmpty();
    }

    @Test
    void anInvalidCodeIsRefusedWithItsPositionAndStaysToBeMended() {
        Annotation before = stored().annotation();
        typeCode("003 133 3000 0x00 2200 0000");
        assertThat(textOf("#code-note")).startsWith("Position 12: a digit belongs here");
        assertThat(stored().annotation()).isEqualTo(before);

        enter("0");
        assertThat(code()).isEqualTo("003 133 3000 0000 2200 0000");
        assertThat(textOf("#code-note")).startsWith("Typed");
    }

    private void moveDivider(double x) {
        drag(List.of(inLens(analysis().cuts().get(0), 105), inLens(x + 8, 105), inLens(x, 105)));
    }
}
