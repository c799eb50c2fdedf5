package org.bihua.projects.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.Project;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.fixtures.Portrait;
import org.bihua.projects.store.Backup;
import org.bihua.projects.store.Database;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.ProjectException.Reason;
import org.bihua.projects.tables.Table;
import org.bihua.projects.tables.TableEdits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Damage is found, is never written over, and is mended from a backup. */
class DamageTest extends InProject {
    private Path folder;
    private Path database;
    private List<String> work;

    @BeforeEach
    void workAndClose() {
        for (int seed = 1; seed <= 3; seed++) {
            project.apply(imported(InkFiles.scrawled(seed, "北京")).id(), new Edit.Unconfirm(0, 1));
        }
        work = Portrait.of(project);
        project.close();
        folder = project.folder();
        database = folder.resolve("project.mv.db");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.001, 0.02, 0.2, 0.5})
    void aFileThatIsCutShortIsRefusedAsItIsAndRestored(double share) throws IOException {
        byte[] whole = Files.readAllBytes(database);
        byte[] cut = Arrays.copyOf(whole, (int) (share * whole.length));
        Files.write(database, cut);

        assertFails(Reason.DAMAGED, () -> Project.openOrCreate(folder), "damaged", "bihua restore");

        assertThat(database).hasBinaryContent(cut);
        assertRestored();
    }

    /** The end of the file may be dead space, but to lose any more must never pass for an earlier state. */
    @Test
    void aFileThatHasLostItsEndIsRefusedOrWhole() throws IOException {
        byte[] whole = Files.readAllBytes(database);
        int refused = 0;
        for (int percent = 25; percent < 100; percent += 2) {
            byte[] cut = Arrays.copyOf(whole, whole.length / 100 * percent);
            Files.write(database, cut);
            try (Project opened = Project.open(folder)) {
                assertThat(Portrait.of(opened)).isEqualTo(work);
            } catch (ProjectException e) {
                assertThat(e.reason()).isEqualTo(Reason.DAMAGED);
                assertThat(database).hasBinaryContent(cut);
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void aMissingDatabaseIsRestored() throws IOException {
        Files.delete(database);

        assertFails(Reason.DAMAGED, () -> Project.openOrCreate(folder), "missing", "bihua restore");

        assertRestored();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    UPDATE handwriting SET content = (SELECT content FROM handwriting WHERE id = 1) | Sample 2 (1.inkml): its ink
                    DELETE FROM handwriting WHERE id = 3                                            | Sample 3 (2.inkml): its ink
                    UPDATE sample SET annotation = X'0200' WHERE id = 1                             | its annotation
                    UPDATE sample SET text = 'other' WHERE id = 1                                   | its annotation
                    UPDATE change SET annotation_after = X'FF' WHERE sample_id = 2                  | earlier states
                    DELETE FROM sample WHERE id = 2                                                 | totals
                    """)
    void aWrongRowIsFoundAndItsBackupPassedOver(String damage, String words) {
        try (Database opened = Database.open(folder, false)) {
            opened.run(db -> db.execute(damage));
        }
        List<Backup> backups = Safety.backups(folder);

        try (Project damaged = Project.open(folder)) {
            assertThat(damaged.safety().check(done -> {}).get(0)).satisfies(finding -> {
                assertThat(finding.kind()).isEqualTo(Finding.Kind.DATABASE);
                assertThat(finding.message()).contains(words);
            });
            damaged.workbench().apply(TableEdits.of(Table.ASSIGNMENTS));
        }

        assertThat(Safety.backups(folder))
                .as("known damage is not backed up")
                .hasSize(2)
                .isEqualTo(backups);
        assertRestored();
    }

    @Test
    void withoutASoundBackupNothingChanges() throws IOException {
        Path backup = Safety.backups(folder).get(0).file();
        byte[] zip = Files.readAllBytes(backup);
        zip[zip.length / 2] ^= 1;
        Files.write(backup, zip);
        byte[] before = Files.readAllBytes(database);

        assertFails(Reason.DAMAGED, () -> Safety.restore(folder), backup.toString(), "Nothing was changed");

        assertThat(database).hasBinaryContent(before);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("project.mv.db", "backups");
    }

    @Test
    void aRestoreCanBeTakenBack() {
        Backup earlier = Safety.backups(folder).get(0);
        project = Project.open(folder);
        imported(InkFiles.scrawled(4, "上海"));
        List<String> later = Portrait.of(project);
        assertFails(Reason.OPEN_ELSEWHERE, () -> Safety.restore(folder), "open in another");
        project.close();

        Safety.restore(folder, earlier);
        reopen();
        assertThat(Portrait.of(project)).isEqualTo(work);
        project.close();
        Backup replaced = Safety.backups(folder).get(0);
        Safety.restore(folder, replaced);
        reopen();

        assertThat(replaced.kind()).isEqualTo(Backup.Kind.REPLACED);
        assertThat(Portrait.of(project)).isEqualTo(later);
    }

    private void assertRestored() {
        Safety.restore(folder);
        reopen();
        assertThat(Portrait.of(project)).isEqualTo(work);
        assertThat(project.safety().check(done -> {})).isEmpty();
    }
}
