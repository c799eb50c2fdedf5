package org.bihua.projects.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DurabilityTest extends InProject {
    @Test
    void aKilledProcessLosesNoAcknowledgedEdit() throws IOException, InterruptedException {
        long id = imported(InkFiles.scrawled(1, "北京")).id();
        project.close();
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        EndlessEditor.class.getName(),
                        project.folder().toString(),
                        Long.toString(id))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        long acknowledged;
        try (BufferedReader steps = process.inputReader(UTF_8)) {
            assertThat(steps.readLine()).isNotNull();
            assertFails(
                    ProjectException.Reason.OPEN_ELSEWHERE, () -> Project.open(project.folder()), "open in another");
            acknowledged = 1 + steps.lines().limit(100).count();
            // Through the handle, which leaves the pipe open for the lines that are still in it.
            process.toHandle().destroyForcibly();
            acknowledged += steps.lines().count();
        } finally {
            process.destroyForcibly().waitFor();
        }

        project = Project.open(project.folder());
        boolean confirmed = project.entry(id).confirmed();
        long stored = 0;
        while (project.undo().orElseThrow().action() != Action.IMPORT) {
            stored++;
        }
        assertThat(acknowledged).isGreaterThan(100);
        assertThat(stored).isBetween(acknowledged, acknowledged + 1);
        assertThat(confirmed).as("the effect agrees with the journal").isEqualTo(stored % 2 == 0);
    }

    @Test
    void editsDoNotBloatTheFileAndAllCanBeUndone() throws IOException {
        Sample start = imported(InkFiles.scrawled(1, "北京".repeat(100)));
        int edits = 1000;

        for (int i = 0; i < edits; i++) {
            project.apply(start.id(), EndlessEditor.edit(i));
        }

        // Each edit would take 12 KB without reuse of space, and 5 KB with whole annotations in the journal.
        assertThat(Files.size(project.folder().resolve("project.mv.db"))).isLessThan(edits * 3000L);
        IntStream.range(0, edits).forEach(edit -> project.undo());
        assertThat(project.sample(start.id())).isEqualTo(start);
    }

    @Test
    void aFileThatIsMostlyWasteIsWrittenAnewOnClosing(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("project.mv.db");
        try (Database database = Database.open(folder, true)) {
            database.run(db -> db.execute("CREATE TABLE filler (id INT PRIMARY KEY, bytes VARBINARY)"));
            database.run(
                    db -> db.execute("INSERT INTO filler SELECT x, SECURE_RAND(10000) FROM SYSTEM_RANGE(1, 3000)"));
            database.run(db -> db.execute("DELETE FROM filler WHERE MOD(id, 100) <> 0"));
            // H2 counts pages as dead only some commits later.
            for (int i = 0; i < 3; i++) {
                database.run(db -> db.execute("UPDATE filler SET bytes = SECURE_RAND(10) WHERE id = 100"));
            }
            assertThat(Files.size(file)).isGreaterThan(30_000_000);
        }

        assertThat(Files.size(file)).isLessThan(1_000_000);
        try (Database database = Database.open(folder, false)) {
            int rows = database.read(db ->
                    db.select("SELECT COUNT(*) FROM filler").mapTo(int.class).one());
            assertThat(rows).isEqualTo(30);
            assertThat(Inspection.of(database, done -> {})).isEmpty();
        }
    }

    /** Edits until it is killed, and prints a line after each edit. */
    static final class EndlessEditor {
        private EndlessEditor() {}

        static Edit edit(int number) {
            return number % 2 == 0 ? new Edit.Unconfirm(0, 0) : new Edit.ConfirmSample();
        }

        public static void main(String[] arguments) {
            try (Project project = Project.open(Path.of(arguments[0]))) {
                for (int i = 0; !System.out.checkError(); i++) {
                    project.apply(Long.parseLong(arguments[1]), edit(i));
                    System.out.println(i);
                }
            }
        }
    }
}
