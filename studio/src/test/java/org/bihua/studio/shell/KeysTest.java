package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodHighlight;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Flag;
import org.bihua.studio.actions.Action;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Mending without the mouse. The line is 川三十工, in strokes 0-2, 3-5, 6-7 and 8-10. */
class KeysTest extends WindowFixture {
    private Ink ink;

    @BeforeEach
    void open() {
        files().ink("line", Print.ink("川三十工", Layout.HORIZONTAL));
        openWithFiles(SampleKind.AUTO);
        ink = (Ink) sheet().handwriting();
    }

    @Test
    void joinsAndCutsAgainAtTheGap() {
        press(KeyCode.J);
        assertThat(regions()).startsWith(ink.regionOf(0, 6));
        press(KeyCode.C);
        assertThat(regions()).startsWith(ink.regionOf(0, 3), ink.regionOf(3, 6));
    }

    @Test
    void movesABoundaryAStrokeAtATime() {
        press(KeyCode.SHIFT, KeyCode.RIGHT);
        assertThat(regions()).startsWith(ink.regionOf(0, 4));
        press(KeyCode.SHIFT, KeyCode.LEFT);
        press(KeyCode.SHIFT, KeyCode.LEFT);
        assertThat(regions()).startsWith(ink.regionOf(0, 2), ink.regionOf(2, 6));
    }

    @Test
    void picksAStrokeAndGivesItAway() {
        press(KeyCode.COMMA);
        press(KeyCode.CLOSE_BRACKET);
        assertThat(regions()).startsWith(ink.regionOf(0, 2), ink.regionOf(2, 6));
        press(KeyCode.PERIOD);
        press(KeyCode.OPEN_BRACKET);
        assertThat(regions()).startsWith(ink.regionOf(0, 3), ink.regionOf(3, 6));
    }

    @Test
    void deletesAGlyphAndAddsOneWhereNoneIs() {
        press(KeyCode.DELETE);
        assertThat(stored().annotation().text()).isEqualTo("三十工");
        assertThat(stored().annotation().noise()).isEqualTo(ink.regionOf(0, 3));

        robot.type(KeyCode.PERIOD, 4);
        press(KeyCode.N);
        assertThat(regions()).startsWith(ink.regionOf(0), ink.regionOf(3, 6));
    }

    @Test
    void aDigitPicksTheCandidateThatTheInspectorShows() {
        String second = textOf("#candidate-2 .character");
        press(KeyCode.DIGIT2);
        assertThat(stored().annotation().text()).isEqualTo(second + "三十工");

        String third = textOf("#candidate-3 .character");
        click("#candidate-3");
        assertThat(stored().annotation().text()).isEqualTo(third + "三十工");
    }

    @Test
    void aTypedLabelMayLieBeyondTheBasicPlane() {
        press(KeyCode.RIGHT);
        press(KeyCode.CONTROL, KeyCode.E);
        robot.interact(() -> robot.lookup("#label").queryTextInputControl().replaceSelection("𠮷"));
        press(KeyCode.ENTER);
        assertThat(stored().annotation().text()).isEqualTo("川𠮷十工");
        assertThat(labelsIn(".provenance")).anyMatch(text -> text.startsWith(ANNOTATOR));
    }

    /** U+323AF is the last ideograph of Extension H, which hardly any font has. */
    @Test
    void aLabelThatNoFontHasIsNamedByItsCodePoint() {
        assertThat(textOf("#code-point")).isEmpty();
        press(KeyCode.CONTROL, KeyCode.E);
        insert(Character.toString(0x323AF));
        press(KeyCode.ENTER);
        assertThat(textOf("#code-point")).isEqualTo("U+323AF");
        assertThat(labelsIn("#queue")).contains("U+323AF三十工");
    }

    @Test
    void aPointerThatPassesOverTheMenusLeavesTheKeysAlone() {
        robot.moveTo("#canvas").moveTo("#menu-edit").moveTo("#canvas");
        press(KeyCode.M);
        press(KeyCode.DOWN);
        press(KeyCode.ENTER);
        assertThat(figure(0).glyph().flag()).extracting(Flag::kind).isEqualTo(Flag.Kind.DAMAGED);
    }

    @Test
    void quickKeysEachActOnTheResultOfTheOneBefore() {
        robot.interact(() -> Stream.of(KeyCode.J, KeyCode.RIGHT, KeyCode.J).forEach(this::fire));
        settle();
        assertThat(regions()).containsExactly(ink.regionOf(0, 6), ink.regionOf(6, 11));
    }

    @Test
    void nothingFiresWhileTextIsTyped() {
        Annotation before = stored().annotation();
        press(KeyCode.CONTROL, KeyCode.T);
        robot.type(KeyCode.J, KeyCode.C, KeyCode.DIGIT2, KeyCode.DELETE, KeyCode.F1)
                .push(KeyCode.CONTROL, KeyCode.R);
        assertThat(textOf("#transcript")).isEqualTo("jc2");
        press(KeyCode.ESCAPE);

        assertThat(textOf("#transcript")).isEqualTo("川三十工");
        assertThat(stored().annotation()).isEqualTo(before);
        assertThat(project().rounds()).isEmpty();
        assertThat(robot.lookup(".key-help").tryQuery()).isEmpty();
    }

    @Test
    void enterBelongsToTheInputMethodWhileItComposes() {
        press(KeyCode.CONTROL, KeyCode.E);
        compose("zhou", "");
        press(KeyCode.ENTER);
        assertThat(stored().annotation().text()).isEqualTo("川三十工");

        compose("", "州");
        press(KeyCode.ENTER);
        assertThat(stored().annotation().text()).isEqualTo("州三十工");
    }

    @Test
    void aRefusedEditSaysWhy() {
        press(KeyCode.CONTROL, KeyCode.E);
        enter("a b");
        assertThat(labelsIn(".notice")).contains("A label is 1 to 32 characters, without spaces.");
        assertThat(textOf("#label")).isEqualTo("川");
    }

    @Test
    void helpListsTheKeysAndHoldsThemBack() {
        press(KeyCode.F1);
        assertThat(labelsIn(".key-help")).contains("Join with the next", "J", "Ctrl+E");
        press(KeyCode.J);
        press(KeyCode.ESCAPE);
        assertThat(regions()).hasSize(4);
        press(KeyCode.J);
        assertThat(regions()).hasSize(3);
    }

    @ParameterizedTest
    @EnumSource(names = {"ENGLISH", "CHINESE"})
    void helpFitsTheScreenWithNothingCutShort(Action language) {
        choose(language);
        press(KeyCode.F1);
        assertThat(onFx(() -> robot.lookup(".overlay > .sheet").query().getLayoutBounds()))
                .matches(card -> card.getWidth() < stage.getScene().getWidth(), "is narrower than the window")
                .matches(card -> card.getHeight() < stage.getScene().getHeight(), "is lower than the window");
        assertThat(onFx(() -> robot.lookup(".key-row .label").queryAllAs(Label.class).stream()
                        .filter(label -> label.getWidth() < label.prefWidth(-1) - 1)
                        .map(Label::getText)
                        .toList()))
                .isEmpty();

        assertThat(shows(onFx(() -> Action.NAME_PART.title().get()))).isFalse();
        press(KeyCode.RIGHT);
        assertThat(shows(onFx(() -> Action.NAME_PART.title().get()))).isTrue();
    }

    private void fire(KeyCode code) {
        canvas().fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false));
    }

    private void compose(String composed, String committed) {
        List<InputMethodTextRun> runs = composed.isEmpty()
                ? List.of()
                : List.of(new InputMethodTextRun(composed, InputMethodHighlight.UNSELECTED_RAW));
        robot.interact(() -> stage.getScene()
                .getFocusOwner()
                .fireEvent(new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, runs, committed, 0)));
    }
}
