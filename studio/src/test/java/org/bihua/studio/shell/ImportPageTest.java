package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.bihua.engine.sample.Layout;
import org.bihua.studio.actions.Action;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The Import page of the Data workspace. */
class ImportPageTest extends WindowFixture {
    @BeforeEach
    void writeFiles() {
        files().ink("a", Print.ink("川三", Layout.HORIZONTAL, 0));
        files().ink("b", Print.ink("工人十", Layout.HORIZONTAL, 0));
        files().text("cut.inkml", "<ink xmlns=\"http://www.w3.org/2003/InkML\"><trace>1 2, 3");
        openWindow(Optional.of(projectFolder()));
    }

    @Test
    void aPreviewStoresNothingAndTheImportIsOneStepToUndo() {
        press(KeyCode.CONTROL, KeyCode.I);
        drop(files().path());
        assertThat(textOf("#data-import-added")).isEqualTo("2");
        assertThat(textOf("#data-import-glyphs")).isEqualTo("5");
        assertThat(labelsIn(".numbers")).contains("InkML");
        assertThat(labelsIn("#data-skipped")).anyMatch(text -> text.endsWith("cut.inkml"));
        assertThat(project().status().samples()).isZero();

        click("#data-import-go");
        assertThat(project().status().confirmed()).isEqualTo(5);
        assertThat(shows(".notice")).isFalse();
        click("#data-import-undo");
        assertThat(project().status().samples()).isZero();
        assertThat(labelsIn(".outcome")).contains("The import was undone");
        click("#data-import-redo");
        assertThat(project().status().samples()).isEqualTo(2);

        dialogs.answer(files().path());
        click("#data-import-choose-folder");
        assertThat(textOf("#data-import-known")).isEqualTo("2");
        assertThat(textOf("#data-import-go")).isEqualTo("Nothing to import");
    }

    @Test
    void laterWorkIsNeverUndoneInThePlaceOfTheImport() {
        press(KeyCode.CONTROL, KeyCode.I);
        click("#data-import-proposals");
        drop(files().path());
        click("#data-import-go");
        assertThat(project().status().confirmed()).isZero();

        click("#data-import-annotate");
        press(KeyCode.SPACE);
        press(KeyCode.CONTROL, KeyCode.I);
        assertThat(project().status().confirmed()).isEqualTo(1);
        assertThat(shows("#data-import-undo")).isFalse();
    }

    @Test
    void cancellingStopsThePreviewAndTheImport() {
        press(KeyCode.CONTROL, KeyCode.I);
        dialogs.answer(files().path());
        fire("#data-import-choose-folder", "#data-cancel");
        assertThat(shows(".drop-zone")).isTrue();

        drop(files().path());
        fire("#data-import-go", ".data #button-cancel-job");
        assertThat(project().status().samples()).isZero();
    }

    @Test
    void aDropElsewhereImportsAtOnceAndLeadsToWhatWasSkipped() {
        choose(Action.CHINESE);
        drop(files().path());
        assertThat(project().status().samples()).isEqualTo(2);
        assertThat(labelsIn(".notice.problem")).anyMatch(text -> text.matches("cut.inkml：\\p{IsHan}.*"));

        click("#import-details");
        assertThat(shows("#data-skipped")).isTrue();
    }
}
