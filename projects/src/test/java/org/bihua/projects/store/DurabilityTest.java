package org.bihua.projects.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.Project;
import org.bihua.projects.edit.Edit;
import org.junit.jupiter.api.Test;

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
    void editsDoNotBloatTheFile() throws IOException {
        long id = imported(InkFiles.scrawled(1, "北京")).id();
        int edits = 1000;
        for (int i = 0; i < edits; i++) {
            project.apply(id, EndlessEditor.edit(i));
        }
        // Without reuse of space, H2 takes 12 KB an edit at least.
        assertThat(Files.size(project.folder().resolve("project.mv.db"))).isLessThan(edits * 4096L);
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
