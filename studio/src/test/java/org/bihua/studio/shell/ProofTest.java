package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.edit.Edit;
import org.bihua.studio.actions.Action;
import org.bihua.studio.canvas.SheetCanvas;
import org.junit.jupiter.api.Test;

/** The grid by character, by sub-structure and by pair. */
class ProofTest extends ProofFixture {
    @Test
    void outliersComeFirstAndAreRelabelledInOneStep() {
        line("中中国中大", "中中中中大");
        line("中国中", "中中中");
        openProof();
        assertThat(textOf("#proof-title")).isEqualTo("中");
        assertThat(textOf("#proof-facts")).contains("U+4E2D", "7 glyphs", "Outliers first");
        assertThat(tiles()).hasSize(7).allMatch(tile -> tile.lookup(".strokes") != null);

        press(KeyCode.SHIFT, KeyCode.RIGHT);
        press(KeyCode.CONTROL, KeyCode.E);
        enter("a b");
        assertThat(labelsIn(".notice")).contains("A label is 1 to 32 characters, without spaces.");
        assertThat(chosen()).containsExactly(0, 1);

        press(KeyCode.DIGIT1);
        assertThat(List.of(text(1), text(2))).containsExactly("中中国中大", "中国中");
        assertThat(textOf("#proof-news")).isEqualTo("2 glyphs relabelled");
        assertThat(tiles()).hasSize(5);

        press(KeyCode.CONTROL, KeyCode.Z);
        assertThat(List.of(text(1), text(2))).containsExactly("中中中中大", "中中中");
        assertThat(tiles()).hasSize(7);
        assertThat(chosen()).as("the glyphs are back in their places").containsExactly(0, 1);
        press(KeyCode.CONTROL, KeyCode.Y);
        assertThat(tiles()).hasSize(5);
    }

    @Test
    void mouseAndKeysSelectAsInAFileManager() {
        IntStream.range(0, 5).forEach(i -> line("大".repeat(20), "大".repeat(20)));
        openProof();
        assertThat(tiles().size()).as("only what is on the screen has a cell").isLessThan(100);

        clickTile(1);
        clickTile(3, KeyCode.SHIFT);
        clickTile(6, KeyCode.CONTROL);
        clickTile(2, KeyCode.CONTROL);
        assertThat(chosen()).containsExactly(1, 3, 6);
        press(KeyCode.ESCAPE);
        assertThat(chosen()).containsExactly(2);

        Point2D before = centreOf(tiles().get(2));
        press(KeyCode.DOWN);
        Point2D after = centreOf(tiles().get(chosen().get(0)));
        assertThat(after.getX()).isEqualTo(before.getX());
        assertThat(after.getY()).isGreaterThan(before.getY());

        press(KeyCode.END);
        press(KeyCode.SHIFT, KeyCode.LEFT);
        assertThat(chosen()).containsExactly(98, 99);
        press(KeyCode.CONTROL, KeyCode.A);
        assertThat(textOf("#proof-selected")).isEqualTo("100 glyphs selected");
    }

    @Test
    void manyAreFlaggedWithARemarkAndConfirmed() {
        line("大大大人", "大大大人");
        openProof(project -> IntStream.range(0, 3).forEach(i -> project.apply(1, new Edit.Unconfirm(0, i))));
        press(KeyCode.SHIFT, KeyCode.RIGHT);
        press(KeyCode.V);
        press(KeyCode.R);
        enter("long <dot>");
        assertThat(glyphs(1))
                .filteredOn(glyph -> glyph.flag() != null)
                .hasSize(2)
                .allMatch(glyph -> glyph.flag().kind() == Flag.Kind.VARIANT
                        && glyph.flag().remark().equals("long <dot>"));
        press(KeyCode.HOME);
        assertThat(textOf("#proof-remark")).isEqualTo("long <dot>");

        click("#proof-state-flagged");
        assertThat(tiles()).hasSize(2);
        press(KeyCode.SHIFT, KeyCode.U);
        assertThat(tiles()).hasSize(1);

        click("#proof-state-unconfirmed");
        press(KeyCode.CONTROL, KeyCode.A);
        press(KeyCode.ENTER);
        assertThat(glyphs(1)).allMatch(AnnotatedGlyph::confirmed);
        assertThat(labelsIn("#proof-vacancy")).contains("No glyph passes the filter");

        press(KeyCode.CONTROL, KeyCode.Z);
        assertThat(glyphs(1)).filteredOn(AnnotatedGlyph::confirmed).hasSize(1);
        assertThat(tiles()).hasSize(3);
        assertThat(robot.lookup(".proof").query().isVisible()).isTrue();
    }

    @Test
    void aNewClassBeyondTheBmpIsListedShownInItsLineAndOpened() {
        line("大大", "大大");
        line("人大吉", "人大吉");
        openProof();
        find("吉");
        press(KeyCode.F2);
        enter("𠮷");
        assertThat(labelsIn("#proof-vacancy")).contains("No glyph is left here");

        find("𠮷");
        assertThat(textOf("#proof-facts")).contains("U+20BB7", "1 glyph");
        assertThat(textOf("#proof-whence")).isEqualTo("files/line-2.inkml");
        SheetCanvas strip = robot.lookup("#proof-line").query();
        assertThat(onFx(strip::sheet).orElseThrow().sample().lines().get(0).text())
                .isEqualTo("人大𠮷");

        press(KeyCode.E);
        assertThat(stored().id()).isEqualTo(2);
        assertThat(textOf("#label")).isEqualTo("𠮷");
        press(KeyCode.CONTROL, KeyCode.E);
        enter("吉");
        press(KeyCode.CONTROL, KeyCode.DIGIT2);
        assertThat(tiles()).isEmpty();
    }

    @Test
    void aLabelIsFoundByItsPinyin() {
        line("中中", "大大");
        openProof();
        press(KeyCode.CONTROL, KeyCode.A);
        press(KeyCode.CONTROL, KeyCode.L);
        robot.write("zhong");
        settle();
        press(KeyCode.ENTER);
        assertThat(text(1)).isEqualTo("中中");
    }

    @Test
    void aSubStructureIsMarkedInTheGlyphsThatHoldIt() {
        line("江河湖大", "江河湖大");
        openProof();
        press(KeyCode.B);
        find("氵");
        assertThat(captions()).containsExactlyInAnyOrder("江", "河", "湖");
        assertThat(tiles()).anyMatch(tile -> tile.lookup(".marked") != null);
    }

    @Test
    void aDigitGivesOneOfAConfusedPair() {
        line("学国猫", "学国猫");
        line("国", "国");
        openProof(project -> {
            project.apply(1, new Edit.Unconfirm(0, 1));
            project.apply(1, new Edit.ReadAgain(0));
            project.apply(1, new Edit.Label(0, 1, "猫"));
        });
        press(KeyCode.P);
        assertThat(textOf("#proof-title")).isEqualTo("国 / 猫");
        assertThat(captions()).startsWith("猫").containsExactlyInAnyOrder("猫", "猫", "国");

        press(KeyCode.DIGIT1);
        assertThat(text(1)).isEqualTo("学国猫");
        assertThat(captions()).startsWith("国").hasSize(3);
        assertThat(chosen()).containsExactly(1);
    }

    @Test
    void onceWorkHasBegunTheOutliersWaitToBeAskedFor() {
        line("中中中", "中中中");
        openProof();
        press(KeyCode.RIGHT);
        line("国", "中");
        drop(files().path());
        assertThat(tiles()).hasSize(4);
        assertThat(chosen()).containsExactly(1);

        click("#button-outliers-first");
        assertThat(chosen()).containsExactly(0);
        assertThat(textOf("#proof-whence")).isEqualTo("files/line-2.inkml");
    }

    @Test
    void itFollowsAnImportAndItsUndo() {
        openWindow(Optional.of(projectFolder()));
        choose(Action.PROOF);
        assertThat(labelsIn("#proof-vacancy")).contains("No glyphs yet");

        line("大大人", "大大人");
        drop(files().path());
        assertThat(captions()).containsExactly("大", "大");
        press(KeyCode.PAGE_DOWN);
        assertThat(markedRows()).containsExactly("人");
        assertThat(captions()).containsExactly("人");

        press(KeyCode.CONTROL, KeyCode.Z);
        assertThat(tiles()).isEmpty();
        press(KeyCode.CONTROL, KeyCode.Y);
        assertThat(captions()).containsExactly("人");
    }
}
