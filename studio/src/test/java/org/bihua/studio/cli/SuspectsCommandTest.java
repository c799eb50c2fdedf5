package org.bihua.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.studio.cli.Run.bihua;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bihua.engine.sample.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuspectsCommandTest {
    @Test
    void printsTheWorstFirstUpToTheLimit(@TempDir Path in, @TempDir Path project) throws IOException {
        Path file = Written.ink(in.resolve("a.inkml"), "我们是中国学生", Layout.HORIZONTAL);
        Files.writeString(file, Files.readString(file).replace("国", "猫").replace("学", "狗"));
        bihua("import", project, file);

        Run all = bihua("suspects", project);
        Run first = bihua("suspects", project, "--limit", 1);

        assertThat(all.exit()).isZero();
        assertThat(all.out())
                .contains(
                        "{\"source\":\"a.inkml\",\"index\":0,\"glyph\":4,\"label\":\"猫\",\"suggestion\":\"国\",\"score\":");
        assertThat(all.each("label").subList(0, 2)).containsExactlyInAnyOrder("猫", "狗");
        assertThat(all.each("score").stream().map(score -> -Double.parseDouble(score)))
                .isSorted();
        assertThat(first.json()).isEqualTo(all.json().subList(0, 1));
    }

    @Test
    void saysWhyThereIsNothingToPrint(@TempDir Path in, @TempDir Path project) throws IOException {
        bihua("import", project, "--proposals", Written.ink(in.resolve("a.inkml"), "学生", Layout.HORIZONTAL));

        Run run = bihua("suspects", project);

        assertThat(run.exit()).isZero();
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("Nothing is confirmed");
    }

    @Test
    void refusesAMissingProjectAndANegativeLimit(@TempDir Path folder) {
        assertThat(bihua("suspects", folder.resolve("none")).exit()).isEqualTo(1);
        assertThat(bihua("suspects", folder, "--limit", -1).exit()).isEqualTo(2);
    }
}
