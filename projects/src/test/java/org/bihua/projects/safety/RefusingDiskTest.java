package org.bihua.projects.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchIOException;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.PlacedGlyph;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.exports.ExportFormat;
import org.bihua.projects.exports.ExportOptions;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportProgress;
import org.bihua.projects.store.Backup;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.ProjectException.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The system really refuses to write here, through Linux's {@code prlimit} and {@code setpriv}. */
@EnabledOnOs(OS.LINUX)
class RefusingDiskTest extends InProject {
    @Test
    void whenTheFileCannotGrowNothingIsLostAndWorkGoesOnOnceItCan() throws IOException {
        long id = imported(InkFiles.scrawled(1, "北京")).id();
        project.close();

        List<String> told;
        try (Child child = Child.running(CrampedEditor.class, project.folder(), id)) {
            told = child.remainingLines();
        }

        reopen();
        List<String> remarks = new ArrayList<>();
        project.history().of(new PlacedGlyph(project.sample(id), 0, 0)).forEach(version -> Stream.ofNullable(
                        version.glyphs().get(0).flag())
                .forEach(flag -> remarks.add(0, flag.remark().split(" ", 2)[0])));
        assertThat(told).filteredOn(line -> line.matches("\\d+")).isNotEmpty().isEqualTo(remarks);
        assertThat(told)
                .filteredOn(line -> !line.matches("\\d+"))
                .hasSize(CrampedEditor.REFUSALS)
                .allSatisfy(line -> assertThat(line).startsWith("CANNOT_WRITE Cannot write to " + project.folder()));
        assertThat(told.get(told.size() - 1)).containsOnlyDigits();
        assertThat(project.safety().check(done -> {})).isEmpty();
    }

    @Test
    void longWorkThatFindsNoRoomSaysSoAndCanBeRunAgain() throws IOException {
        long id = imported(InkFiles.scrawled(1, "北京")).id();
        Sample edited = project.apply(id, new Edit.Unconfirm(0, 0));
        project.close();
        Path file = Files.write(temp.resolve("many.pot"), Victim.scribbles(new Random(1)));
        Path out = temp.resolve("out");

        try (Child child = Child.running(CrampedWorker.class, project.folder(), file, out)) {
            assertThat(child.remainingLines()).hasSize(3).allSatisfy(line -> assertThat(line)
                    .startsWith("CANNOT_WRITE Cannot write to " + temp));
        }

        reopen();
        assertThat(project.sample(id)).isEqualTo(edited);
        assertThat(project.status().samples()).isEqualTo(1 + Victim.SAMPLES_A_FILE);
        assertThat(out.resolve("data-card.json")).exists();
        assertThat(Safety.backups(project.folder()))
                .filteredOn(backup -> backup.kind() == Backup.Kind.MANUAL)
                .hasSize(1);
        assertThat(project.safety().check(done -> {})).isEmpty();
    }

    @Test
    void aFullDiskIsCalledSo() {
        Path full = Path.of("/dev/full");
        IOException refusal = catchIOException(() -> Files.write(full, new byte[1]));

        assertThat(ProjectException.cannotWrite(full, refusal)).hasMessageContaining("the disk is full");
    }

    @Test
    void aReadOnlyFolderIsRefusedAsItIs() throws IOException {
        imported(InkFiles.scrawled(1, "北京"));
        project.close();
        Path database = project.folder().resolve("project.mv.db");
        byte[] before = Files.readAllBytes(database);
        project.folder().toFile().setWritable(false, false);

        // The superuser writes anywhere, unless that power is taken away.
        List<String> asUser =
                Files.isWritable(project.folder()) ? List.of("setpriv", "--bounding-set=-dac_override") : List.of();
        try (Child child = Child.under(asUser, Opener.class, project.folder())) {
            assertThat(child.remainingLines())
                    .singleElement()
                    .asString()
                    .contains(Reason.CANNOT_WRITE.name(), "is read-only");
        } finally {
            project.folder().toFile().setWritable(true);
        }

        assertThat(database).hasBinaryContent(before);
    }

    private static void limitFilesTo(Object bytes) throws IOException {
        new ProcessBuilder("prlimit", "--pid=" + ProcessHandle.current().pid(), "--fsize=" + bytes + ":")
                .inheritIO()
                .start()
                .onExit()
                .join();
    }

    /** Edits until the disk has refused a few times, and once more when it has room. Prints how each edit went. */
    static final class CrampedEditor {
        static final int REFUSALS = 3;

        private CrampedEditor() {}

        public static void main(String[] arguments) throws IOException {
            Path folder = Path.of(arguments[0]);
            long id = Long.parseLong(arguments[1]);
            try (Project project = Project.open(folder)) {
                limitFilesTo(Files.size(folder.resolve("project.mv.db")) + 300_000);
                int edit = 0;
                for (int refused = 0; refused < REFUSALS && edit < 1000; edit++) {
                    refused += isStored(project, id, edit) ? 0 : 1;
                }
                limitFilesTo("unlimited");
                isStored(project, id, edit);
            }
        }

        private static boolean isStored(Project project, long id, int edit) {
            String remark = edit + " " + new BigInteger(2000, new Random(edit));
            try {
                project.apply(id, new Edit.SetFlag(0, 0, Flag.Kind.VARIANT, remark));
                System.out.println(edit);
                return true;
            } catch (ProjectException e) {
                System.out.println(e.reason() + " " + e.getMessage());
                return false;
            }
        }
    }

    /** Imports, exports and backs up, each first without room and then with it. Prints each refusal. */
    static final class CrampedWorker {
        private static final int ROOM = 10_000;

        private CrampedWorker() {}

        public static void main(String[] arguments) throws IOException {
            try (Project project = Project.open(Path.of(arguments[0]))) {
                List<Runnable> works = List.of(
                        () -> project.importFiles(
                                List.of(Path.of(arguments[1])), ImportOptions.DEFAULT, ImportProgress.IGNORED),
                        () -> project.export(ExportOptions.of(ExportFormat.JSONL), Path.of(arguments[2]), done -> {}),
                        () -> project.safety().backUp());
                for (Runnable work : works) {
                    limitFilesTo(ROOM);
                    try {
                        work.run();
                    } catch (ProjectException e) {
                        System.out.println(e.reason() + " " + e.getMessage());
                    }
                    limitFilesTo("unlimited");
                    work.run();
                }
            }
        }
    }

    /** Prints why a project does not open. */
    static final class Opener {
        private Opener() {}

        public static void main(String[] arguments) {
            try {
                Project.open(Path.of(arguments[0])).close();
            } catch (ProjectException e) {
                System.out.println(e.reason() + " " + e.getMessage());
            }
        }
    }
}
