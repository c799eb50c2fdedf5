package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.bihua.engine.decode.Explanation;
import org.bihua.engine.decode.Reading;
import org.bihua.engine.decode.Scores;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.annotation.Annotation;
import org.bihua.studio.actions.Action;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Transcripts, other readings, the reasons for a reading, and the pad. */
class ReadingsTest extends WindowFixture {
    private Ink ink;

    private void open() {
        files().ink("line", Print.ink("川三十工", Layout.HORIZONTAL).handwriting());
        openWithFiles(SampleKind.LINE);
        ink = (Ink) sheet().handwriting();
    }

    @Test
    void boundariesSnapToATypedOrPastedTranscript() {
        open();
        press(KeyCode.CONTROL, KeyCode.T);
        enter("111三十工");
        assertThat(regions()).startsWith(ink.regionOf(0), ink.regionOf(1), ink.regionOf(2), ink.regionOf(3, 6));

        robot.interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "川三\r\n十工\r\n")));
        press(KeyCode.CONTROL, KeyCode.V);
        assertThat(regions())
                .containsExactly(ink.regionOf(0, 3), ink.regionOf(3, 6), ink.regionOf(6, 8), ink.regionOf(8, 11));

        click(".transcript .button");
        assertThat(stored().lines().get(0).transcript()).isNull();
    }

    @Test
    void aTranscriptThatCannotFitIsReportedAndKeptForMending() {
        open();
        Annotation before = stored().annotation();
        String tooLong = "川三十工".repeat(30);
        press(KeyCode.CONTROL, KeyCode.T);
        robot.interact(() -> robot.lookup("#transcript").queryTextInputControl().setText(tooLong));
        press(KeyCode.ENTER);
        assertThat(labelsIn(".notice.problem")).contains("The text does not fit this line");
        assertThat(stored().annotation()).isEqualTo(before);
        assertThat(textOf("#transcript")).isEqualTo(tooLong);

        press(KeyCode.ESCAPE);
        assertThat(shows(".notice")).isFalse();
    }

    @Test
    void escapePutsDownTheToolAndThenClosesTheReadings() {
        open();
        press(KeyCode.R);
        press(KeyCode.K);
        press(KeyCode.ESCAPE);
        assertThat(shows(".other-reading")).isTrue();
        press(KeyCode.ESCAPE);
        assertThat(shows(".other-reading")).isFalse();
    }

    @Test
    void anotherReadingIsPreviewedAndThenTaken() {
        open();
        Annotation before = stored().annotation();
        click("#button-readings");
        Reading second = project().readings(stored(), 0, 2).get(1);
        Point2D row = centreOf(robot.lookup(".other-reading").nth(1).query());

        robot.moveTo(row);
        assertThat(sheet().sample().annotation().text()).isEqualTo(second.text());
        assertThat(project().sample(sheet().sample().id()).annotation()).isEqualTo(before);

        click(row);
        robot.moveTo(centreOf(canvas()));
        assertThat(stored().annotation().text()).isEqualTo(second.text());
    }

    @Test
    void keysPreviewAndTakeAReading() {
        open();
        Reading second = project().readings(stored(), 0, 2).get(1);
        press(KeyCode.R);
        press(KeyCode.ALT, KeyCode.DOWN);
        press(KeyCode.CONTROL, KeyCode.ENTER);
        assertThat(stored().annotation().text()).isEqualTo(second.text());
    }

    @Test
    void enterTakesAPreviewedReadingAndNeverConfirmsTheHiddenOne() {
        open();
        Reading second = project().readings(stored(), 0, 2).get(1);
        press(KeyCode.R);
        press(KeyCode.ALT, KeyCode.DOWN);

        press(KeyCode.ENTER);

        assertThat(stored().annotation().text()).isEqualTo(second.text());
    }

    @Test
    void aFixHasTheRestReadAgainInTheSameUndoStep() {
        files().ink("line", Print.ink("工人川三", Layout.HORIZONTAL).handwriting());
        openWithFiles(SampleKind.LINE);
        press(KeyCode.CONTROL, KeyCode.T);
        enter("工人川三");
        Annotation before = stored().annotation();
        press(KeyCode.HOME);

        press(KeyCode.J);

        assertThat(stored().annotation().text()).isEqualTo("工人川三");
        assertThat(regions().get(0)).isEqualTo(((Ink) sheet().handwriting()).regionOf(0, 5));
        press(KeyCode.CONTROL, KeyCode.Z);
        assertThat(stored().annotation()).isEqualTo(before);
    }

    @Test
    void whyShowsThePiecesTheLatticeAndThreeScoresAGlyph() {
        open();
        Explanation why = project().explain(stored(), 0);
        press(KeyCode.Y);
        assertThat(robot.lookup(".why .piece").queryAll()).hasSameSizeAs(why.pieces());
        assertThat(robot.lookup(".why .chosen").queryAll())
                .hasSameSizeAs(why.reading().glyphs());
        assertThat(robot.lookup(".why .rival").queryAll()).isNotEmpty();
        Scores first = why.reading().glyphs().get(0).scores();
        assertThat(labelsIn(".why").stream().map(text -> text.replace('−', '-')))
                .containsSubsequence(DoubleStream.of(first.recognition(), first.geometry(), first.language())
                        .mapToObj(score -> String.format(Locale.ROOT, "%.1f", score))
                        .toList());
    }

    @Test
    void theLanguageIsChosenForTheSample() {
        open();
        choose(Action.LANGUAGE_ADDRESS);
        assertThat(stored().annotation().language()).isEqualTo(Language.ADDRESS);
        assertThat(textOf("#group-language")).isEqualTo("Address");
    }

    @ParameterizedTest
    @EnumSource(names = {"HORIZONTAL", "OVERLAID"})
    void thePadReadsAsYouWriteAndKeepsTheSample(Layout layout) {
        openWindow(Optional.of(projectFolder()));
        click("#button-write");
        click("#layout-" + layout.name().toLowerCase(Locale.ROOT));
        List<Stroke> strokes = ((Ink) Print.ink("工人", layout).handwriting()).strokes();

        strokes.subList(0, 3).forEach(this::write);
        assertThat(textOf("#pad-reading")).isEqualTo("工");
        strokes.subList(3, 5).forEach(this::write);
        assertThat(textOf("#pad-reading")).isEqualTo("工人");

        click("#pad-keep");
        assertThat(stored().annotation().text()).isEqualTo("工人");
        assertThat(stored().lines().get(0).layout()).isEqualTo(layout);
        assertThat(textOf("#queue-count")).isEqualTo("1 sample");
    }

    private void write(Stroke stroke) {
        Point2D origin = centreOf(robot.lookup("#paper").query()).subtract(50, 50);
        drag(IntStream.range(0, stroke.size())
                .mapToObj(i -> origin.add(stroke.x(i), stroke.y(i)))
                .toList());
    }
}
