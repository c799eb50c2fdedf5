package org.bihua.projects.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.annotation.PlacedGlyph;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportProgress;
import org.bihua.projects.store.Step;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BulkEditsTest extends InProject {
    private Sample first;
    private Sample second;

    @BeforeEach
    void fill() {
        first = imported(InkFiles.scrawled(1, "吉田吉"));
        second = imported(InkFiles.scrawled(2, "大吉"));
    }

    @Test
    void glyphsOfSeveralSamplesAreRelabelledInOneStep() {
        BulkEdits.Outcome outcome = project.bulk().relabel(List.of(ref(first, 0), ref(second, 1), ref(first, 2)), "𠮷");

        assertThat(outcome).isEqualTo(new BulkEdits.Outcome(3, List.of()));
        assertThat(texts()).containsExactly("𠮷田𠮷", "大𠮷");
        assertThat(glyphs().get(4).labelBy()).hasFieldOrPropertyWithValue("name", "tester");
        reopen();
        project.undo();
        assertThat(texts()).containsExactly("吉田吉", "大吉");
    }

    @Test
    void eachGlyphCanHaveItsOwnLabel() {
        project.bulk().relabel(Map.of(ref(first, 0), "古", ref(first, 1), "由", ref(second, 0), "太"));

        assertThat(texts()).containsExactly("古由吉", "太吉");
        project.undo();
        assertThat(texts()).containsExactly("吉田吉", "大吉");
    }

    @Test
    void aReferenceOutlastsOtherEditsButNotAChangeOfItsOwnGlyph() {
        project.apply(first.id(), new Edit.Join(0, 0));
        project.apply(second.id(), new Edit.Label(0, 1, "古"));
        List<GlyphRef> stale = List.of(ref(first, 0), ref(second, 1), new GlyphRef(99, 0, "吉"));

        BulkEdits.Outcome outcome = project.bulk()
                .relabel(Stream.concat(stale.stream(), Stream.of(ref(first, 2))).toList(), "𠮷");

        assertThat(outcome).isEqualTo(new BulkEdits.Outcome(1, stale));
        assertThat(glyphs().subList(1, 4)).extracting(AnnotatedGlyph::label).containsExactly("𠮷", "大", "古");
        assertThat(ref(first, 0).in(project.sample(first.id()))).isEmpty();
        assertThat(ref(second, 0).in(project.sample(second.id())))
                .map(PlacedGlyph::index)
                .contains(0);
    }

    @Test
    void manyAreFlaggedUnflaggedAndConfirmed() {
        List<GlyphRef> both = List.of(ref(first, 0), ref(second, 1));
        project.apply(first.id(), new Edit.Unconfirm(0, 0));
        project.apply(second.id(), new Edit.Unconfirm(0, 1));

        project.bulk().confirm(both);
        project.bulk().flag(both, Flag.Kind.DAMAGED, "torn");
        assertThat(glyphs()).allMatch(AnnotatedGlyph::confirmed);
        assertThat(glyphs()).extracting(AnnotatedGlyph::trainable).containsExactly(false, true, true, true, false);

        project.bulk().unflag(both);
        assertThat(glyphs()).allMatch(AnnotatedGlyph::trainable);
    }

    @Test
    void aBadLabelChangesNothing() {
        Optional<Step> last = project.nextUndo();

        assertThatExceptionOfType(EditRefusedException.class)
                .isThrownBy(() -> project.bulk().relabel(List.of(ref(first, 0)), "a b"));
        assertThat(project.nextUndo()).isEqualTo(last);
    }

    @Test
    void aLaterImportLeavesWhatWasChangedInBulk() {
        Path file = InkFiles.labelled(temp.resolve("more/a.inkml"), InkFiles.scrawled(3, "吉"));
        project.importFiles(
                List.of(file), new ImportOptions(SampleKind.AUTO, Language.GENERAL, true), ImportProgress.IGNORED);
        project.bulk()
                .flag(List.of(ref(first, 0), ref(InkFiles.samplesOf(project).get(2), 0)), Flag.Kind.UNSURE, "");

        assertThat(InkFiles.importInto(project, file).labelled()).isZero();
    }

    private static GlyphRef ref(Sample sample, int glyph) {
        return new PlacedGlyph(sample, 0, glyph).ref();
    }

    private List<AnnotatedGlyph> glyphs() {
        return InkFiles.samplesOf(project).stream()
                .flatMap(sample -> sample.annotation().glyphs().stream())
                .toList();
    }

    private List<String> texts() {
        return InkFiles.samplesOf(project).stream()
                .map(sample -> sample.annotation().text())
                .toList();
    }
}
