package org.bihua.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.studio.cli.Run.bihua;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bihua.engine.sample.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundCommandsTest {
    @TempDir
    private Path in;

    @TempDir
    private Path project;

    @Test
    void versionsAndTextsAreMadeListedAndCompared() throws IOException {
        bihua("import", project, Written.ink(in.resolve("a.inkml"), "学生", Layout.HORIZONTAL));
        Run created = bihua("version", "create", project, "第一版");
        bihua("import", project, Written.ink(in.resolve("b.inkml"), "北京市", Layout.HORIZONTAL));
        Path streets = Files.writeString(in.resolve("streets.txt"), "北京市海淀区\n");
        Run added = bihua("text", "add", project, "--language", "address", in.resolve("gone.txt"), streets);

        assertThat(created.out())
                .contains(bihua("version", "list", project, "--json").each("hash"));
        assertThat(added.exit()).isOne();
        assertThat(added.err()).hasLineCount(1).contains("gone.txt: there is no such file");
        assertThat(bihua("text", "list", project).out())
                .isEqualTo("name         language  lines  characters\nstreets.txt  address   1      6\n");
        assertThat(bihua("version", "diff", project, "第一版").out())
                .contains("b.inkml #0  北京市", "text    streets.txt", "Glyphs: 3 added, 0 removed");
        bihua("text", "remove", project, "streets.txt");
        assertThat(bihua("version", "diff", project, "第一版", "--json").out()).contains("\"added\":1,", "\"texts\":[]");
        Run unknown = bihua("train", project, "--version", "v2");
        assertThat(unknown.exit()).isOne();
        assertThat(unknown.err()).isEqualToIgnoringNewLines("bihua: The project has no version v2.");
        assertThat(bihua("train", "--help").out()).contains("--seed");
    }

    @Test
    void aModelIsKeptAsideUsedExportedRolledBackAndDropped(@TempDir Path other) throws IOException {
        bihua("import", project, Written.ink(in.resolve("a.inkml"), "学生", Layout.HORIZONTAL));
        bihua("version", "create", project, "v1");
        Path file = in.resolve("ink.model");

        Run training = bihua("train", project, "--version", "v1", "--seed", "7", "--medium", "ink", "--no-activate");

        assertThat(training.out())
                .contains(
                        "too few to hold any out",
                        "has not been activated",
                        "Version v1, seed 7.",
                        "model use PROJECT 1")
                .doesNotContain("image", "now in use");
        assertThat(bihua("rounds", project, "--json").out())
                .contains("\"seed\":7,", "\"media\":[\"ink\"]", "\"activated\":false");
        assertThat(bihua("model", "use", project, 1).out()).contains("reads with model 1");
        assertThat(bihua("model", "export", project, file).exit()).isZero();
        assertThat(bihua("model", "drop", project, 1).err()).contains("in use");
        assertThat(bihua("model", "rollback", project).out()).contains("reads with the starter");
        assertThat(bihua("model", "drop", project, 1).exit()).isZero();
        assertThat(bihua("model", "list", project, "--json").each("model")).containsExactly("0");
        assertThat(bihua("model", "use", project, 1).err())
                .isEqualToIgnoringNewLines("bihua: The project keeps no model 1.");
        bihua("model", "import", other, file);
        assertThat(bihua("model", "list", other, "--json").each("source")).containsExactly("starter", "ink.model");
        assertThat(bihua("status", other, "--json").each("model")).containsExactly("1");
    }
}
