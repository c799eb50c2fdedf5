package org.bihua.projects;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleProjectTest {
    @Test
    void hasSynthesisedWritingOfEachKindWithSomethingToCorrectAndKeepsTheWorkDoneInIt(@TempDir Path folder) {
        List<Sample> samples;
        try (Project project = Project.openSample(folder)) {
            samples = InkFiles.samplesOf(project);
            assertThat(samples).allMatch(sample -> sample.origin().synthesised());
            assertThat(samples).map(sample -> sample.handwriting().medium()).contains(Medium.values());
            assertThat(samples).anyMatch(sample -> sample.lines().size() > 1);
            assertThat(samples)
                    .flatMap(Sample::lines)
                    .map(Line::layout)
                    .contains(Layout.CHARACTER, Layout.HORIZONTAL, Layout.OVERLAID);
            assertThat(samples)
                    .flatMap(Sample::lines)
                    .map(Line::text)
                    .filteredOn(text -> !SampleProject.texts().contains(text))
                    .as("misread lines")
                    .hasSizeGreaterThanOrEqualTo(3);
            assertThat(project.status().confirmed()).isPositive();
            assertThat(project.nextUndo()).isEmpty();
            project.apply(samples.get(0).id(), new Edit.Label(0, 0, "𠮷"));
        }
        try (Project project = Project.openSample(folder)) {
            assertThat(project.status().samples()).isEqualTo(samples.size());
            assertThat(project.entry(samples.get(0).id()).text()).startsWith("𠮷");
        }
    }
}
