package org.bihua.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.studio.cli.Run.bihua;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bihua.engine.sample.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectCommandsTest {
    @Test
    void aColumnOfWritersIsNotTakenForLabels(@TempDir Path in, @TempDir Path project) throws IOException {
        Written.page(in.resolve("a.png"), "我");
        Files.writeString(in.resolve("labels.csv"), "file,writer\na.png,7\n");

        assertThat(bihua("import", project, in).err()).contains("labels.csv: line 1: there is a column of writers");
        assertThat(bihua("status", project, "--json").each("confirmed")).containsExactly("0");
    }

    @Test
    void importsGoodFilesOnceAndNamesTheDamaged(@TempDir Path in, @TempDir Path project) throws IOException {
        Written.ink(in.resolve("a.inkml"), "我们是学生", Layout.HORIZONTAL);
        Files.writeString(in.resolve("b.pot"), "not ink");

        Run first = bihua("import", project, in);
        Run again = bihua("import", project, in.resolve("a.inkml"));

        assertThat(first.exit()).isEqualTo(1);
        assertThat(first.err()).hasLineCount(1).contains("b.pot: record 0");
        assertThat(again.exit()).isZero();
        assertThat(again.out()).contains("0 added", "1 known already");
        assertThat(bihua("status", project, "--json").out())
                .contains("\"samples\":1,", "\"glyphs\":5,", "\"confirmed\":5,");
    }

    @Test
    void proposalsAreNotConfirmedAndTeachNothing(@TempDir Path in, @TempDir Path project) throws IOException {
        bihua("import", project, "--proposals", Written.ink(in.resolve("a.inkml"), "学生", Layout.HORIZONTAL));

        Run training = bihua("train", project);

        assertThat(bihua("status", project, "--json").out()).contains("\"glyphs\":2,", "\"confirmed\":0,");
        assertThat(training.exit()).isEqualTo(1);
        assertThat(training.err()).hasLineCount(1).contains("nothing to learn");
    }

    @Test
    void aTrainedProjectReadsALabelThatTheStarterLacks(@TempDir Path in, @TempDir Path project) throws IOException {
        for (int i = 0; i < 4; i++) {
            Files.writeString(
                    in.resolve(i + ".inkml"),
                    "<ink><annotation type='truth'>𠮷</annotation><trace>50 0,8%d 100,0 35,100 3%d,20 100,50 0</trace></ink>"
                            .formatted(i, i));
        }
        bihua("import", project, in);

        Run training = bihua("train", project);

        assertThat(training.exit()).isZero();
        assertThat(training.out())
                .contains("The new ink model is now active.", "The new image model is now active too");
        assertThat(bihua("status", project, "--json").each("model")).containsExactly("1");
        assertThat(bihua("recognize", "--project", project, "--as", "char", in).each("text"))
                .containsOnly("𠮷");
        assertThat(bihua("recognize", "--project", project, "--as", "char", "--method", "code", in)
                        .each("text"))
                .containsOnly("𠮷");
        assertThat(bihua("recognize", "--as", "char", in).each("text"))
                .hasSize(4)
                .doesNotContain("𠮷");
    }
}
