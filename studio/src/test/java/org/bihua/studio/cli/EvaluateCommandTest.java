package org.bihua.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.studio.cli.Run.bihua;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.Project;
import org.bihua.projects.datasets.Split;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluateCommandTest {
    @TempDir
    Path temp;

    private Path project;
    private Path files;

    @BeforeEach
    void makeProject() throws IOException {
        project = temp.resolve("project");
        files = Files.createDirectory(temp.resolve("files"));
        Project.openOrCreate(project).close();
    }

    @Test
    void labelledFilesAreScoredAndTheRestAreNamed() throws IOException {
        Path line = Written.ink(files.resolve("line.inkml"), "北京市海淀区", Layout.HORIZONTAL);
        Files.writeString(line, Files.readString(line).replace("区", "馨"));
        Written.page(files.resolve("unlabelled.png"), "北京");
        Files.writeString(files.resolve("broken.inkml"), "<ink><trace>1 2, 3");

        Run run = bihua("evaluate", project, files, "--json");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("broken.inkml", "have no labels: 1.");
        JsonNode task = run.json().get(0).at("/tasks/0");
        assertThat(task.get("task").asText()).isEqualTo("ink-lines");
        assertThat(task.at("/CR/value").asDouble()).isEqualTo(83.3333);
        assertThat(task.at("/segF/value").asDouble()).isEqualTo(100);
        assertThat(task.at("/errors/classifier/hits").asInt()).isEqualTo(1);
        assertThat(task.at("/pairs/0/read").asText()).isEqualTo("区");
        assertThat(bihua("evaluate", project, line).out())
                .startsWith("Starter model, on the files")
                .containsPattern("CR +83.33 ")
                .contains("馨区 1");
    }

    @Test
    void withoutFilesItScoresOneSplitAndNoOther() throws IOException {
        assertThat(bihua("evaluate", project).err()).contains("The test split has no confirmed sample");
        for (int writer = 0; writer < 20; writer++) {
            String text = "北" + Character.toString("一二三十人口日月山川上下大小中天工土木水".charAt(writer));
            Path file = Written.ink(files.resolve(writer + ".inkml"), text, Layout.HORIZONTAL);
            String signed = "<ink><annotation type='writer'>w" + writer + "</annotation>";
            Files.writeString(file, Files.readString(file).replace("<ink>", signed));
        }
        bihua("import", project, files);

        assertThat(writersIn(bihua("evaluate", project, "--json"))).isNotEmpty().isEqualTo(writersOf(Split.TEST));
        assertThat(writersIn(bihua("evaluate", project, "--json", "--validation")))
                .isNotEmpty()
                .isEqualTo(writersOf(Split.VALIDATION));
        assertThat(bihua("evaluate", project, files, "--validation").exit()).isEqualTo(2);
        assertThat(bihua("report", project).err()).contains("no round yet");

        bihua("train", project, "--medium", "ink");
        Run afterLearningAll = bihua("evaluate", project);

        assertThat(afterLearningAll.exit()).isEqualTo(1);
        assertThat(afterLearningAll.err()).contains("the model learned them");
        assertThat(Path.of(bihua("report", project).out().strip()))
                .isEqualTo(project.resolve("reports/round-1.html"))
                .content(StandardCharsets.UTF_8)
                .contains("project: round 1");
        assertThat(bihua("report", project, "--round", 2).err()).contains("no round 2");
    }

    private static Set<String> writersIn(Run run) throws IOException {
        return Set.copyOf(run.json().get(0).findValuesAsText("writer"));
    }

    private Set<String> writersOf(Split split) {
        Set<String> writers = new HashSet<>();
        try (Project opened = Project.open(project)) {
            opened.datasets()
                    .present()
                    .forEach(member -> member.split() == split, (member, sample) -> writers.add(member.writer()));
        }
        return writers;
    }
}
