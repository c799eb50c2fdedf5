package org.bihua.projects.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.store.Action;
import org.bihua.projects.store.Status;
import org.bihua.projects.store.Step;
import org.junit.jupiter.api.Test;

/** Imports in which the model has a part. */
class ReadingOnImportTest extends InProject {
    private static final String TEXT = "明天去北京";
    private static final Provenance STARTER = new Provenance.Model(0);

    private final LabelledSample written = InkFiles.written(3, TEXT, Layout.HORIZONTAL);

    @Test
    void theModelsReadingYieldsToLabelsThatComeLater() {
        InkFiles.importInto(project, InkFiles.bare(temp.resolve("bare"), written));
        Annotation read = stored();
        assertThat(read.text()).isEqualTo(TEXT);
        assertThat(read.glyphs()).allMatch(glyph -> glyph.labelBy().equals(STARTER) && !glyph.confirmed());

        assertThat(InkFiles.importInto(project, InkFiles.labelled(temp.resolve("a.inkml"), written)))
                .isEqualTo(new ImportReport(0, 1, 0, 5, List.of(), false));
        assertThat(project.status()).isEqualTo(new Status(1, 1, 5, 5));

        project.undo();
        assertThat(stored()).isEqualTo(read);
    }

    @Test
    void proposalsAreUnconfirmedAndStayUntilAPersonHandsThemBack() {
        Path file = InkFiles.labelled(temp.resolve("a.inkml"), InkFiles.relabelled(written, "朋夫丢比凉"));
        project.importFiles(
                List.of(file), new ImportOptions(SampleKind.AUTO, Language.GENERAL, true), ImportProgress.IGNORED);
        long id = InkFiles.samplesOf(project).get(0).id();
        assertThat(project.status()).isEqualTo(new Status(1, 0, 5, 0));
        assertThat(stored().glyphs()).allMatch(glyph -> glyph.labelBy().equals(new Provenance.Import("a.inkml")));
        assertThat(stored().glyphs().get(0).candidates())
                .anyMatch(candidate -> candidate.label().equals("明"));

        assertThat(project.apply(id, new Edit.Label(0, 0, "明")).annotation().text())
                .isEqualTo("明夫丢比凉");
        assertThat(project.apply(id, new Edit.ReadAgain(0)).annotation().text()).isEqualTo(TEXT);
    }

    @Test
    void aTextWithoutBoundariesIsAlignedAndLeftToConfirm() {
        InkFiles.importInto(project, InkFiles.transcribed(temp.resolve("a.inkml"), written, "明天去𠮷京"));

        assertThat(stored().text()).isEqualTo("明天去𠮷京");
        assertThat(stored().glyphs())
                .allMatch(glyph -> glyph.boundaryBy().equals(STARTER) && !glyph.confirmed())
                .allMatch(glyph -> glyph.labelBy().equals(new Provenance.Import("a.inkml")))
                .extracting(AnnotatedGlyph::region)
                .isEqualTo(written.lines().get(0).glyphs().stream()
                        .map(LabelledGlyph::region)
                        .toList());
    }

    @Test
    void aTextThatCannotFitIsReportedAndTheModelReadsInstead() {
        ImportReport report =
                InkFiles.importInto(project, InkFiles.transcribed(temp.resolve("a.inkml"), written, TEXT.repeat(20)));

        assertThat(report.problems()).singleElement().asString().contains("a.inkml", "does not fit");
        assertThat(stored().text()).isEqualTo(TEXT);
    }

    @Test
    void imagesTakeTheirLabelsFromATable() throws IOException {
        InkFiles.bare(temp.resolve("in/a"), InkFiles.written(3, "永", Layout.CHARACTER, Medium.IMAGE));
        InkFiles.bare(temp.resolve("in/b"), InkFiles.written(3, TEXT, Layout.HORIZONTAL, Medium.IMAGE));
        Files.writeString(temp.resolve("in/labels.tsv"), "a.png\t永\nb.png\t" + TEXT + "\n");

        assertThat(InkFiles.importInto(project, temp.resolve("in")).problems()).isEmpty();

        assertThat(InkFiles.samplesOf(project))
                .map(sample -> sample.annotation().text())
                .containsExactly("永", TEXT);
        assertThat(project.status()).isEqualTo(new Status(2, 1, 6, 1));
    }

    @Test
    void blankSamplesHaveNoGlyphsAndCanBeConfirmed() {
        Scan blank = Scan.of(GreyImage.of(40, 40, new byte[1600]));
        InkFiles.bare(temp.resolve("in/blank"), new LabelledSample(blank, List.of(), ""));
        InkFiles.bare(temp.resolve("in/dot"), new LabelledSample(Ink.of(List.of(Stroke.of(3, 4))), List.of(), ""));
        InkFiles.bare(temp.resolve("in/none"), new LabelledSample(Ink.of(List.of()), List.of(), ""));

        assertThat(InkFiles.importInto(project, temp.resolve("in")).problems()).isEmpty();
        InkFiles.samplesOf(project).forEach(sample -> project.apply(sample.id(), new Edit.ConfirmSample()));

        assertThat(project.status()).isEqualTo(new Status(3, 3, 0, 0));
    }

    @Test
    void inkFromThePadIsReadAndKeptAsAStep() {
        Sample kept = project.add((Ink) written.handwriting(), Layout.HORIZONTAL);

        assertThat(kept.annotation().text()).isEqualTo(TEXT);
        assertThat(kept.origin().writer()).isEqualTo("tester");
        assertThat(project.undo()).map(Step::action).contains(Action.WRITE);
        assertThat(project.status().samples()).isZero();
    }

    private Annotation stored() {
        return InkFiles.samplesOf(project).get(0).annotation();
    }
}
