package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportPreview;
import org.bihua.projects.imports.ImportProgress;
import org.bihua.studio.actions.Action;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The Export page of the Data workspace. */
class ExportPageTest extends WindowFixture {
    @BeforeEach
    void openTwoLines() {
        files().ink("a", Print.ink("川三", Layout.HORIZONTAL, 0));
        files().ink("b", Print.ink("工人十", Layout.HORIZONTAL, 0));
        openWithFiles(SampleKind.AUTO);
    }

    @Test
    void theCardSaysWhatAFormatCannotCarryBeforeAnythingIsWritten() {
        press(KeyCode.CONTROL, KeyCode.E);
        insert("𠮷");
        press(KeyCode.ENTER);
        choose(Action.EXPORT);
        assertThat(textOf("#data-card-glyphs")).isEqualTo("5");
        assertThat(labelsIn(".losses")).containsExactly("Nothing is lost.");

        pick("#data-export-format", "CASIA .pot");
        assertThat(textOf("#data-card-glyphs")).isEqualTo("4");
        assertThat(labelsIn(".losses"))
                .anyMatch(text -> text.startsWith("Left out: 1 glyph whose label is not one character of GBK"));
        Path out = exportTo("set");
        assertThat(labelsIn(".outcome")).contains("Exported, with this data card", out.toString());
        assertThat(ImportPreview.of(List.of(out), ImportOptions.DEFAULT, ImportProgress.IGNORED)
                        .glyphs())
                .isEqualTo(4);

        click("#data-export-go");
        assertThat(labelsIn(".notice.problem")).contains("That folder is in use: name a new or empty one");
    }

    @Test
    void aVersionOrAFilterPicksTheSamples() {
        project().datasets().freeze("first", done -> {});
        press(KeyCode.DELETE);
        choose(Action.EXPORT);
        assertThat(textOf("#data-card-glyphs")).isEqualTo("4");
        pick("#data-export-source", "first");
        assertThat(textOf("#data-card-glyphs")).isEqualTo("5");

        click("#data-export-filter");
        insert("人");
        press(KeyCode.ENTER);
        assertThat(textOf("#data-card-samples")).isEqualTo("1");
        assertThat(exportTo("set").resolve("data-card.md")).content().contains("first", "人");
    }

    @Test
    void aCancelledOrFailedExportLeavesNothing() {
        choose(Action.EXPORT);
        Path out = aimAt("cancelled");
        fire("#data-export-go", "#button-cancel-job");
        assertThat(out).doesNotExist();

        exportTo("files/a.inkml/below");
        assertThat(labelsIn(".notice.problem")).contains("The export could not be written");
    }

    private Path exportTo(String name) {
        Path out = aimAt(name);
        click("#data-export-go");
        return out;
    }

    private Path aimAt(String name) {
        Path out = folder.resolve(name);
        robot.interact(() ->
                robot.lookup("#data-export-folder").queryTextInputControl().setText(out.toString()));
        return out;
    }

    /** Goes down a drop-down list until it shows a name. */
    private void pick(String query, String name) {
        ComboBox<?> box = robot.lookup(query).queryComboBox();
        robot.interact(box::requestFocus);
        for (int i = 0;
                i < box.getItems().size() && !box.getButtonCell().getText().startsWith(name);
                i++) {
            press(KeyCode.DOWN);
        }
        assertThat(box.getButtonCell().getText()).startsWith(name);
    }
}
