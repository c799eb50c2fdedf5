package org.bihua.studio.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.CodedSubStructure;
import org.bihua.engine.strokecode.Contrast;
import org.bihua.engine.strokecode.ElementType;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.engine.strokecode.SubStructureCodes;
import org.bihua.engine.structure.Position;
import org.bihua.engine.structure.StructureTable;
import org.bihua.engine.structure.SubStructure;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportProgress;
import org.bihua.projects.store.QueueQuery;
import org.bihua.projects.tables.TableEdit;
import org.bihua.projects.tables.Tables;
import org.bihua.studio.actions.Action;
import org.junit.jupiter.api.Test;

/** The linguist's workspace. What a test depends on, it first puts into the project's tables. */
class TablesTest extends WindowFixture {
    private static final String SHARED_CODE = "999 300 9876 5432 1900 0000";

    @Test
    void aChangeIsPreviewedAppliedKeptAndUndone() {
        openTables(tables -> tables.with(StructureTable.of(
                List.of(new SubStructure("一", Position.HEAD, 1, 1, "")),
                Map.of("三", List.of("一"), "工", List.of("一")))));
        assertThat(labelsIn(".detail")).contains("2 characters", "2 of 2 tried");

        type("#tables-column-strokes", "3");
        assertThat(textOf(".refusal")).contains("no strokes over", "三", "工");
        type("#tables-column-strokes", "two");
        assertThat(textOf(".refusal")).isEqualTo("“Strokes” is a whole number from 1 to 30.");

        type("#tables-column-strokes", "２");
        assertThat(textOf("#tables-preview-characters")).isEqualTo("2");
        assertThat(labelsIn(".preview")).contains("1  →  2", "Sub-structure detected", "of 2 glyphs");
        click("#tables-discard");
        assertThat(strokes()).isEqualTo(1);

        choose(Action.PREVIEW_CHANGE);
        click("#tables-apply");
        assertThat(strokes()).isEqualTo(2);
        assertThat(labelsIn(".detail")).contains("Found in a character's first 2 strokes");

        closeWindow();
        openWindow(Optional.empty());
        choose(Action.TABLE_HISTORY);
        assertThat(labelsIn(".detail")).contains("Heads and tails", "1  →  2");
        press(KeyCode.CONTROL, KeyCode.Z);
        assertThat(strokes()).isEqualTo(1);
        assertThat(labelsIn(".detail")).anyMatch(text -> text.contains("It has been undone"));
        assertThat(labelsIn(".notice")).contains("The last change to the tables is undone.");
        press(KeyCode.CONTROL, KeyCode.Y);
        choose(Action.HEADS_AND_TAILS);
        assertThat(textOf("#tables-column-strokes")).isEqualTo("2");
    }

    @Test
    void aTypedCodeMakesADuplicateWhichAContrastTellsApart() {
        openTables(tables -> tables.with(tables.codes()
                .withContrasts(List.of())
                .withCodes(Map.of("土", List.of(StrokeCode.parse(SHARED_CODE))))));
        choose(Action.DICTIONARY);
        find("士");
        replace("#tables-codes", SHARED_CODE + "\n999 777");
        choose(Action.PREVIEW_CHANGE);
        assertThat(textOf(".refusal")).startsWith("Line 2, position ");
        replace("#tables-codes", SHARED_CODE);
        choose(Action.PREVIEW_CHANGE);
        assertThat(textOf("#tables-preview-made")).isEqualTo("1");
        press(KeyCode.ENTER);

        choose(Action.DUPLICATES);
        find("士");
        assertThat(labelsIn(".rival-card .heading")).contains("士", "土");
        Node card = robot.lookup(".rival-card")
                .match(each -> robot.from(each).lookup("土").tryQuery().isPresent())
                .query();
        pick(card, 1);
        pick(card, 1);
        choose(Action.PREVIEW_CHANGE);
        assertThat(textOf(".refusal")).isEqualTo("An element cannot be compared with itself.");
        pick(card, 3);
        pick(card, 1);
        assertThat(labelsIn(".verdict")).hasSize(2).isSubsetOf("Holds", "Fails");
        click("#tables-value-lower");
        click("#tables-add-relation");
        click("#tables-apply");
        assertThat(project().tables().codes().contrasts())
                .containsExactly(new Contrast("土", 3, Contrast.Relation.LOWER, 1));
        assertThat(labelsIn(".rival-card")).contains("3 is lower than 1");

        choose(Action.CONTRASTS);
        choose(Action.REMOVE_ROW);
        click("#tables-apply");
        assertThat(project().tables().codes().contrasts()).isEmpty();
        assertThat(robot.lookup("No contrast relations").query().getParent().isVisible())
                .isTrue();
    }

    @Test
    void aRefusedImportChangesNothingAndAGoodOneIsPreviewed() {
        openTables(tables -> tables);
        Tables before = project().tables();
        String headings = "name,position,rank,strokes,remark\n";
        files().text("bad.csv", headings + "木,head,1,4,\n口,middle,2,3,\n");
        drop(files().path().resolve("bad.csv"));
        assertThat(labelsIn(".notice"))
                .contains("The table was not imported, and nothing has changed")
                .anyMatch(text -> text.contains("bad.csv") && text.contains("row 3") && text.contains("middle"));
        assertThat(project().tables()).isEqualTo(before);

        click(".notice .button");
        files().text("good.csv", headings + "木,head,1,4,\n口,head,2,3,\n");
        drop(files().path().resolve("good.csv"));
        assertThat(labelsIn(".preview")).contains("Removed");
        assertThat(project().tables()).isEqualTo(before);
        click("#tables-apply");
        assertThat(project().tables().structure().rows())
                .extracting(SubStructure::name)
                .containsExactly("木", "口");
    }

    @Test
    void anExportedTableComesBackFromASpreadsheetAndIsUndoneInOneStep() throws IOException {
        openTables(tables -> tables.with(StructureTable.of(
                List.of(
                        new SubStructure("木", Position.HEAD, 1, 4, "=1+1"),
                        new SubStructure("口", Position.HEAD, 2, 3, "")),
                Map.of())));
        Tables before = project().tables();
        Path file = folder.resolve("首尾.csv");
        dialogs.answer(file);
        click("#button-export-table");
        assertThat(Files.readAllLines(file)).hasSize(3).anyMatch(line -> line.contains("'=1+1"));

        dialogs.answer(file);
        choose(Action.IMPORT_TABLE);
        assertThat(labelsIn(".notice")).contains("That would change nothing.");

        String edited = Files.readString(file).substring(1).replace(',', ';').replace("head", "tail");
        Files.writeString(file, "首尾子结构;;;;\r\n" + edited, Charset.forName("GBK"));
        dialogs.answer(file);
        choose(Action.IMPORT_TABLE);
        assertThat(textOf("#tables-preview-rows")).isEqualTo("2");
        click("#tables-apply");
        assertThat(project().tables().structure().rows())
                .containsExactly(
                        new SubStructure("木", Position.TAIL, 1, 4, "=1+1"),
                        new SubStructure("口", Position.TAIL, 2, 3, ""));

        press(KeyCode.CONTROL, KeyCode.Z);
        assertThat(project().tables()).isEqualTo(before);
    }

    @Test
    void aCorrectionSuggestsATolerantCodeWhichIsThenTaken() {
        openTables(tables -> tables);
        Sample sample =
                project().sample(project().queue(QueueQuery.ALL, 0, 1).get(0).id());
        Analysis read = Analysis.of(
                sample.handwriting(), sample.annotation().glyphs().get(0).region());
        Analysis corrected = read.withType(0, ElementType.CURVED_HOOK);
        SubStructureCodes none = SubStructureCodes.of(List.of());
        CodedSubStructure part = new CodedSubStructure(
                "a900",
                "丿",
                Set.of(org.bihua.engine.strokecode.Position.values()),
                0,
                corrected.code(none).groups().get(2),
                List.of());
        project()
                .workbench()
                .apply(tables -> tables.with(tables.codes().withSubStructures(SubStructureCodes.of(List.of(part)))));
        project().apply(sample.id(), new Edit.SetAnalysis(0, 0, corrected));
        closeWindow();
        openWindow(Optional.empty());

        choose(Action.SUGGESTIONS);
        String misread = read.code(none).groups().get(2);
        assertThat(labelsIn(".detail"))
                .contains("Once, a part that was read as " + misread + " was corrected to a900.");
        click("#tables-take");
        click("#tables-apply");
        assertThat(project().tables().codes().subStructures().rows()).containsExactly(part.withTolerantCode(misread));
        assertThat(robot.lookup("No suggestions yet").query().getParent().isVisible())
                .isTrue();
    }

    @Test
    void theKeysReachARowWhichCanBeSelectedAgainAfterAdding() {
        openTables(tables ->
                tables.with(StructureTable.of(List.of(new SubStructure("一", Position.HEAD, 1, 1, "")), Map.of())));
        choose(Action.ADD_ROW);
        click(centreOf(robot.lookup("#rows .table-row-cell")
                .<IndexedCell<?>>match(row -> row.getIndex() == 0)
                .query()));
        assertThat(labelsIn(".detail")).contains("一").doesNotContain("New head or tail");

        press(KeyCode.ENTER);
        press(KeyCode.CONTROL, KeyCode.A);
        enter("99");
        assertThat(textOf(".refusal")).isEqualTo("“Rank” is a whole number from 1 to 1.");

        find("一");
        press(KeyCode.DELETE);
        press(KeyCode.ESCAPE);
        assertThat(project().tables().structure().rows()).hasSize(1);
        press(KeyCode.DELETE);
        press(KeyCode.ENTER);
        assertThat(project().tables().structure().rows()).isEmpty();
    }

    @Test
    void aNewHeadIsGivenACharacterWhoseSampleOpensInAnnotate() {
        openTables(tables -> tables.with(StructureTable.of(List.of(), Map.of())));
        choose(Action.ADD_ROW);
        robot.write("一");
        type("#tables-column-strokes", "1");
        click("#tables-apply");
        assertThat(labelsIn(".detail")).contains("一", "No character has it.");

        choose(Action.ASSIGNMENTS);
        find("工");
        click(".palette .toggle-button");
        choose(Action.PREVIEW_CHANGE);
        click("#tables-apply");
        assertThat(project().tables().structure().assignments()).isEqualTo(Map.of("工", List.of("一")));

        click(".specimen");
        assertThat(robot.lookup(".tables").query().isVisible()).isFalse();
        assertThat(textOf(".glyph-label")).isEqualTo("工");
    }

    @Test
    void aCodedSubStructureIsRefusedInTheChosenLanguageAndThenTakesATolerantCode() {
        CodedSubStructure part = new CodedSubStructure(
                "a000", "彡", Set.of(org.bihua.engine.strokecode.Position.LEFT), 0, "3330", List.of());
        openTables(tables -> tables.with(
                tables.codes().withSubStructures(tables.codes().subStructures().with(part))));
        choose(Action.CODED_SUB_STRUCTURES);
        replace("#tables-column-tolerant-codes", "3300 0330");
        choose(Action.PREVIEW_CHANGE);
        assertThat(textOf(".refusal")).startsWith("“0330” is not the code of a part");
        choose(Action.CHINESE);
        assertThat(textOf(".refusal")).startsWith("“0330”不是部件编码");
        choose(Action.REVERT_ROW);
        assertThat(textOf("#tables-column-tolerant-codes")).isEmpty();

        replace("#tables-column-tolerant-codes", "３３００，1330");
        choose(Action.PREVIEW_CHANGE);
        click("#tables-apply");
        assertThat(project()
                        .tables()
                        .codes()
                        .subStructures()
                        .row("a000")
                        .orElseThrow()
                        .tolerantCodes())
                .containsExactly("3300", "1330");
    }

    private void openTables(TableEdit preparation) {
        files().ink("line", Print.ink("川三十工", Layout.HORIZONTAL));
        try (Project project = Project.openOrCreate(projectFolder())) {
            project.importFiles(List.of(files().path()), ImportOptions.DEFAULT, ImportProgress.IGNORED);
            project.workbench().apply(preparation);
        }
        openWindow(Optional.of(projectFolder()));
        press(KeyCode.CONTROL, KeyCode.DIGIT3);
    }

    private int strokes() {
        return project().tables().structure().row("一").orElseThrow().strokeCount();
    }

    private void find(String text) {
        press(KeyCode.CONTROL, KeyCode.F);
        enter(text);
    }

    private void type(String field, String text) {
        click(field);
        press(KeyCode.CONTROL, KeyCode.A);
        enter(text);
    }

    private void replace(String field, String text) {
        TextInputControl control = robot.lookup(field).query();
        robot.interact(() -> control.setText(text));
    }

    private void pick(Node card, int element) {
        click(centreOf(robot.from(card)
                .lookup(".number")
                .lookup(String.valueOf(element))
                .query()));
    }
}
