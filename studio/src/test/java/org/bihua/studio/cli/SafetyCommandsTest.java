package org.bihua.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.studio.cli.Run.bihua;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.safety.Safety;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafetyCommandsTest {
    @TempDir
    Path in;

    @TempDir
    Path project;

    @BeforeEach
    void importTwice() throws IOException {
        bihua("import", project, Written.ink(in.resolve("a.inkml"), "学生", Layout.HORIZONTAL));
        bihua("import", project, Written.ink(in.resolve("b.inkml"), "老师", Layout.HORIZONTAL));
    }

    @Test
    void aDamagedProjectIsNamedAndRestored() throws IOException {
        assertThat(bihua("check", project).out()).contains("sound. Samples: 2. Glyphs: 4. Backups: 2.");
        Files.writeString(project.resolve("project.mv.db"), "not a database ".repeat(1000));

        Run damaged = bihua("check", project);
        Run restored = bihua("restore", project);

        assertThat(damaged.exit()).isOne();
        assertThat(damaged.err()).hasLineCount(1).contains("is damaged", "bihua restore");
        assertThat(restored.out()).contains("Restored backup 2", "kept as backup 3");
        assertThat(bihua("status", project, "--json").each("samples")).containsExactly("2");
        assertThat(bihua("check", project).exit()).isZero();
    }

    @Test
    void aBackupIsChosenByItsNumberOrItsFile() throws IOException {
        String file = bihua("backup", project).out().strip();
        assertThat(bihua("restore", project, "--list").out().lines())
                .hasSize(3)
                .first()
                .asString()
                .contains("3", "manual");

        bihua("restore", project, "1");
        assertThat(bihua("status", project, "--json").each("samples")).containsExactly("1");
        bihua("restore", project, file);
        assertThat(bihua("status", project, "--json").each("samples")).containsExactly("2");
    }

    @Test
    void aDamagedBackupIsNamedAndPassedOver() throws IOException {
        Path newest = Safety.backups(project).get(0).file();
        Files.writeString(newest, "not a zip");

        Run check = bihua("check", project);
        Run restored = bihua("restore", project);

        assertThat(check.exit()).isOne();
        assertThat(check.err()).hasLineCount(1).contains(newest.toString());
        assertThat(restored.err()).contains("Backup 2 is damaged");
        assertThat(restored.out()).contains("Restored backup 1");
    }

    @Test
    void whatCannotBeRestoredIsRefused() {
        assertThat(bihua("restore", project, "7").err()).contains("has no backup 7");
        assertThat(bihua("restore", project, "1", "--list").exit()).isEqualTo(2);
        assertThat(bihua("restore", in).err()).contains("not a project");
        assertThat(bihua("restore", in, "--list").err()).contains("not a project");
        assertThat(in.toFile().list()).containsExactlyInAnyOrder("a.inkml", "b.inkml");
    }
}
