package org.bihua.projects.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Region;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportProgress;
import org.bihua.projects.store.Step;

/** Edits one sample that the starter has read, and checks that each edit is one step that undo and redo replay. */
abstract class OnOneSample extends InProject {
    /** One whose writing the starter reads without a slip. */
    static final int NEAT_WRITER = 3;

    Sample sample;
    private List<LabelledGlyph> truth;

    void open(LabelledSample written, SampleKind kind) {
        Path file = InkFiles.bare(temp.resolve("in"), written);
        project.importFiles(List.of(file), new ImportOptions(kind, Language.GENERAL, false), ImportProgress.IGNORED);
        sample = InkFiles.samplesOf(project).get(0);
        truth = written.lines().get(0).glyphs();
    }

    /** The true ink of a character. */
    Region ink(int character) {
        return truth.get(character).region();
    }

    Region ink(int from, int to) {
        return Region.unionOf(
                truth.subList(from, to).stream().map(LabelledGlyph::region).toList());
    }

    List<Region> trueInk() {
        return truth.stream().map(LabelledGlyph::region).toList();
    }

    List<Region> regions() {
        return sample.annotation().glyphs().stream().map(AnnotatedGlyph::region).toList();
    }

    AnnotatedGlyph glyph(int index) {
        return sample.annotation().glyphs().get(index);
    }

    String text() {
        return sample.annotation().text();
    }

    void apply(Edit edit) {
        Sample before = sample;
        sample = project.apply(sample.id(), edit);
        Invariants.check(sample);
        assertThat(sample.annotation()).isNotEqualTo(before.annotation());
        project.undo();
        assertThat(project.sample(sample.id()).annotation()).isEqualTo(before.annotation());
        project.redo();
        assertThat(project.sample(sample.id()).annotation()).isEqualTo(sample.annotation());
    }

    void assertRefused(Edit edit, EditRefusedException.Reason reason) {
        Optional<Step> last = project.nextUndo();
        assertThatExceptionOfType(EditRefusedException.class)
                .isThrownBy(() -> project.apply(sample.id(), edit))
                .extracting(EditRefusedException::reason)
                .isEqualTo(reason);
        assertThat(project.sample(sample.id()).annotation()).isEqualTo(sample.annotation());
        assertThat(project.nextUndo()).isEqualTo(last);
    }
}
