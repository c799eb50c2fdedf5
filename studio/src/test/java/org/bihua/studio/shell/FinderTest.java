package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Layout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Labels without an input method. */
class FinderTest extends WindowFixture {
    @BeforeEach
    void openTheFinder() {
        files().ink("line", Print.ink("川三", Layout.HORIZONTAL));
        openWithFiles(SampleKind.AUTO);
        press(KeyCode.HOME);
        press(KeyCode.CONTROL, KeyCode.L);
    }

    @Test
    void aDrawnCharacterIsTakenByEnter() {
        drawACross();
        press(KeyCode.ENTER);
        assertThat(stored().annotation().text()).isEqualTo("十三");
    }

    @Test
    void aDrawingAndARadicalLeadToTheCharacterThatHoldsBoth() {
        drawACross();
        press(KeyCode.SHIFT, KeyCode.ENTER);
        assertThat(textOf("#label-query")).isEqualTo("十 ");

        clickTile(".radicals", "氵");
        clickTile("#found", "汁");
        assertThat(stored().annotation().text()).isEqualTo("汁三");
    }

    @Test
    void shiftEnterGoesOnFromTheMarkedCharacter() {
        robot.write("mu4");
        settle();
        IntStream.range(0, labelsIn("#found").indexOf("木")).forEach(place -> press(KeyCode.RIGHT));
        press(KeyCode.SHIFT, KeyCode.ENTER);
        enter("zi");
        assertThat(stored().annotation().text()).isEqualTo("李三");
    }

    /** U+323AF is the last ideograph of Extension H, which hardly any font has. */
    @Test
    void aCharacterThatNoFontHasIsNotABlankTile() {
        insert("323af");
        assertThat(labelsIn("#found")).contains("U+323AF");
        press(KeyCode.ENTER);
        assertThat(figure(0).glyph().label()).isEqualTo(Character.toString(0x323AF));
    }

    private void drawACross() {
        Point2D centre = centreOf(robot.lookup(".finder #paper").query());
        drag(List.of(centre.add(-55, -5), centre.add(55, -5)));
        drag(List.of(centre.add(0, -55), centre.add(0, 55)));
    }

    private void clickTile(String grid, String character) {
        Node tile = robot.lookup(grid).lookup(character).queryLabeled();
        click(centreOf(tile));
    }
}
