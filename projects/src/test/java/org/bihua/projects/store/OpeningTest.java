package org.bihua.projects.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bihua.engine.structure.StructureTable;
import org.bihua.projects.Folders;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.safety.Safety;
import org.bihua.projects.store.ProjectException.Reason;
import org.junit.jupiter.api.Test;

class OpeningTest extends InProject {
    @Test
    void aMovedProjectKeepsItsWorkAndNamesNoPath() throws IOException {
        Sample edited = project.apply(imported(InkFiles.scrawled(1, "北京")).id(), new Edit.Unconfirm(0, 1));
        project.close();
        Path moved = Files.move(project.folder(), temp.resolve("moved, with 'quotes' & spaces"));

        assertThat(new String(Files.readAllBytes(moved.resolve("project.mv.db")), UTF_8))
                .contains("0.inkml")
                .doesNotContain(temp.getFileName().toString());
        project = Project.open(moved);
        assertThat(project.sample(edited.id())).isEqualTo(edited);
        assertThat(project.undo()).map(Step::action).contains(Action.UNCONFIRM);
    }

    @Test
    void aFolderThatIsNoProjectIsLeftAsItIs() throws IOException {
        Path photos = Files.createDirectory(temp.resolve("photos"));
        Path photo = Files.writeString(photos.resolve("cat.jpg"), "a cat");

        assertFails(Reason.NOT_A_PROJECT, () -> Project.open(temp.resolve("missing")), "missing", "no such folder");
        assertFails(Reason.NOT_A_PROJECT, () -> Project.open(photos), "photos");
        assertFails(Reason.NOT_A_PROJECT, () -> Project.openOrCreate(photos), "other files");
        assertFails(Reason.NOT_A_PROJECT, () -> Project.openOrCreate(photo), "it is a file");
        assertThat(photos.toFile().list()).containsExactly("cat.jpg");
        assertThat(temp.resolve("missing")).doesNotExist();
    }

    @Test
    void aPathThatH2WouldTakeAsSettingsIsRefused() {
        assertFails(Reason.NOT_A_PROJECT, () -> Project.openOrCreate(temp.resolve("a;MODE=MySQL")), "semicolon");
    }

    @Test
    void aProjectIsOpenOnlyOnce() {
        assertFails(Reason.OPEN_ELSEWHERE, () -> Project.open(project.folder()), "open in another");
        assertThat(project.status().samples()).isZero();

        project.close();
        assertFails(Reason.CLOSED, project::status, "closed");
    }

    @Test
    void aProjectFromANewerVersionIsRefusedAsItIs() {
        Sample work = project.apply(imported(InkFiles.scrawled(1, "北京")).id(), new Edit.Unconfirm(0, 1));
        project.close();
        renumberFormat(Schema.VERSION, Schema.VERSION + 1);
        List<Backup> backups = Safety.backups(project.folder());

        assertFails(Reason.NEWER_VERSION, () -> Project.open(project.folder()), "newer version");

        assertThat(Safety.backups(project.folder())).isEqualTo(backups);
        renumberFormat(Schema.VERSION + 1, Schema.VERSION);
        reopen();
        assertThat(project.sample(work.id())).isEqualTo(work);
    }

    @Test
    void aProjectOfTheFirstFormatKeepsItsActiveModel() {
        project.close();
        try (Database database = Database.open(project.folder(), false)) {
            database.run(db -> db.createScript(
                            """
                            DROP TABLE table_row, table_change, learned_code;
                            ALTER TABLE round DROP COLUMN model_version;
                            DELETE FROM "flyway_schema_history" WHERE "version" <> '1';
                            INSERT INTO round VALUES (1, NOW(), 0, 1, 'NOTHING', 0, TRUE), (2, NOW(), 0, 1, 'NOTHING', 1, FALSE);
                            """)
                    .execute());
        }

        project = Project.open(project.folder());

        assertThat(project.modelVersion()).isOne();
        assertThat(Safety.backups(project.folder()).get(0).kind()).isEqualTo(Backup.Kind.BEFORE_MIGRATION);
        assertFails(Reason.DAMAGED_MODEL, project::models, "round-1.model is missing");
        assertThat(project.tables().structure()).isEqualTo(StructureTable.shipped());
    }

    @Test
    void whatAKillLeftHalfDoneIsPutRight() throws IOException {
        project.close();
        try (Database database = Database.open(project.folder(), false)) {
            database.run(db -> {
                db.execute("DROP TABLE comparison");
                db.execute("DELETE FROM \"flyway_schema_history\" WHERE \"version\" IS NOT NULL");
            });
        }
        Folders.delete(project.folder().resolve("backups"));
        Path snapshot = Files.writeString(project.folder().resolve("round.tmp"), "half a round");

        project = Project.open(project.folder());

        assertThat(imported(InkFiles.scrawled(1, "北京")).annotation().text()).isEqualTo("北京");
        assertThat(snapshot).doesNotExist();
        project.close();
        try (Database database = Database.open(project.folder(), false)) {
            List<Integer> rows = database.read(db -> db.select("SELECT characters FROM comparison")
                    .mapTo(int.class)
                    .list());
            assertThat(rows).isEmpty();
        }
    }

    @Test
    void aDamagedDatabaseIsReportedAndNotOverwritten() throws IOException {
        project.close();
        String junk = "not a database ".repeat(1000);
        Path file = Files.writeString(project.folder().resolve("project.mv.db"), junk);

        assertFails(Reason.DAMAGED, () -> Project.openOrCreate(project.folder()), "damaged");
        assertThat(file).hasContent(junk);
    }

    @Test
    void anInterruptedThreadDoesNotCloseTheProject() {
        long id = imported(InkFiles.scrawled(1, "北京")).id();

        Thread.currentThread().interrupt();
        project.apply(id, new Edit.Unconfirm(0, 0));
        Thread.interrupted();

        assertThat(project.apply(id, new Edit.Unconfirm(0, 1)).annotation().glyphs())
                .noneMatch(AnnotatedGlyph::confirmed);
    }

    private void renumberFormat(int from, int to) {
        Link link = Link.to(project.folder());
        link.jdbi()
                .useHandle(db -> db.execute(
                        "UPDATE \"flyway_schema_history\" SET \"version\" = ? WHERE \"version\" = ?",
                        Integer.toString(to),
                        Integer.toString(from)));
        link.pool().dispose();
    }
}
