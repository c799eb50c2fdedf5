package org.bihua.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.studio.cli.Run.bihua;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.Project;
import org.bihua.projects.edit.Edit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TeamCommandTest {
    @TempDir
    private Path temp;

    private Path owner;

    @BeforeEach
    void importTwoLines() throws IOException {
        owner = temp.resolve("owner");
        bihua(
                "import",
                owner,
                "--proposals",
                Written.ink(temp.resolve("a.inkml"), "学生", Layout.HORIZONTAL),
                Written.ink(temp.resolve("b.inkml"), "我们", Layout.HORIZONTAL));
    }

    @Test
    void workGoesOutToTwoPeopleAndTheirConflictIsDecided() throws IOException {
        Path first = workedOn("first annotator", "字", "--share", "50%");
        Path second = workedOn("second annotator", "孛", "--pick", "overlap");
        Path damaged = Files.writeString(temp.resolve("damaged"), "Bihua Studio return 1\n");

        Run merge = bihua("team", "merge", owner, first, damaged, second, second);
        JsonNode open = bihua("team", "disagreements", owner).json().get(0);
        Run decision = bihua("team", "decide", owner, "theirs", open.get("id"), 99);

        assertThat(merge.exit()).isEqualTo(1);
        assertThat(merge.err()).hasLineCount(1).contains(damaged + " is damaged");
        assertThat(merge.each("worked")).containsExactly("1", "1", "0");
        assertThat(merge.json().get(1).get("labels")).hasToString("{\"same\":0,\"compared\":1}");
        assertThat(open.at("/ours/glyphs/0/label").asText()).isEqualTo("字");
        assertThat(open.at("/theirs/lines/0").asText()).isEqualTo("孛生");
        assertThat(decision.out()).contains("1 decided, 0 left");
        assertThat(decision.err()).contains("99: no such disagreement");
        try (Project project = Project.open(owner)) {
            assertThat(project.entry(1).text()).isEqualTo("孛生");
        }
    }

    @Test
    void wrongUsageAndRefusalsHaveTheirExitCodes() {
        Path file = temp.resolve("out");
        Run nothing = bihua("team", "hand-out", owner, file, "--to", "reviewer", "--state", "to-review");

        assertThat(bihua("team").exit()).isEqualTo(2);
        assertThat(bihua("team", "hand-out", owner, file, "--to", "reviewer", "--share", "0")
                        .exit())
                .isEqualTo(2);
        assertThat(nothing.exit()).isEqualTo(1);
        assertThat(nothing.err()).isEqualToIgnoringNewLines("bihua: There is no such sample to hand out.");
        assertThat(file).doesNotExist();
    }

    private Path workedOn(String person, String label, String option, String value) {
        Path handOut = temp.resolve(person + ".bihua-handout");
        Path folder = temp.resolve(person);
        Path returned = temp.resolve(person + ".bihua-return");
        assertThat(bihua("team", "hand-out", owner, handOut, "--to", person, option, value)
                        .out())
                .startsWith("Samples: 1 of");
        assertThat(bihua("team", "receive", folder, handOut).exit()).isZero();
        try (Project project = Project.open(folder)) {
            project.apply(1, new Edit.Label(0, 0, label));
        }
        assertThat(bihua("team", "return", folder, returned).out()).contains("1 returned");
        return returned;
    }
}
