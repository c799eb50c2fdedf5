package org.bihua.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.studio.cli.Run.bihua;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    @TempDir
    Path temp;

    private Path project;
    private Path out;

    @BeforeEach
    void importALine() throws IOException {
        project = temp.resolve("project");
        out = temp.resolve("out");
        Path file = Written.ink(temp.resolve("a.inkml"), "北京", Layout.HORIZONTAL);
        Files.writeString(file, Files.readString(file).replace("京", "𠮷"));
        assertThat(bihua("import", project, file).exit()).isZero();
    }

    @Test
    void writesADataSetThatCanBeImportedAndSaysWhatItLacks() {
        Run run = bihua("export", project, "--format", "gnt", out);

        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("Samples: 1.", "Glyphs: 1.");
        assertThat(run.err()).contains("Left out: 1 glyph", "GBK (𠮷)");
        assertThat(bihua("import", temp.resolve("other"), out))
                .matches(back -> back.exit() == 0 && back.out().contains("1 added"));
    }

    @Test
    void takesAVersionAndAFilter() throws IOException {
        try (Project open = Project.open(project)) {
            open.datasets().freeze("first", done -> {});
        }

        Run run = bihua(
                "export",
                project,
                "--format=folders",
                "--version=first",
                "--split=train,validation,test",
                "--character=北",
                out);

        assertThat(run.exit()).isZero();
        assertThat(Files.readString(out.resolve("data-card.md")))
                .contains("| version | first |", "| character | 北 |", "| glyphs | 1 |");
    }

    @Test
    void refusesWithOneSentence() {
        assertRefused(bihua("export", project, "--format=pot", "--version=v9", out), "no version v9");
        assertRefused(bihua("export", project, "--format=pot", "--medium=image", out), "nothing to export");
        assertRefused(bihua("export", project, "--format=pot", temp), "exists already");
        assertThat(bihua("export", project, "--format=pdf", out).exit()).isEqualTo(2);
        assertThat(bihua("export", "--help").out()).contains("--version=V", "--debug");
        assertThat(out).doesNotExist();
    }

    @Test
    void saysHowToGetUnconfirmedGlyphs() {
        Path proposed = temp.resolve("proposed");
        bihua("import", proposed, "--proposals", temp.resolve("a.inkml"));

        assertRefused(bihua("export", proposed, "--format=inkml", out), "add --unconfirmed");
        assertThat(bihua("export", proposed, "--format=inkml", "--unconfirmed", out)
                        .out())
                .contains("Glyphs: 2.");
    }

    private static void assertRefused(Run run, String cause) {
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains(cause).hasLineCount(1).doesNotContain("Exception");
    }
}
