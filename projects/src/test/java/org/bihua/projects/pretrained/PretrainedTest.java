package org.bihua.projects.pretrained;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.bihua.engine.Models;
import org.bihua.engine.Recognizer;
import org.bihua.engine.decode.Reading;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportProgress;
import org.bihua.projects.proposals.Proposer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The real network, on synthesised writing. */
@ExtendWith(WithNetwork.class)
class PretrainedTest extends InProject {
    private static final String TEXT = "明天我们去北京学习";
    private static final Recognizer FUSED = Proposer.recognizerOf(Models.starter());

    @ParameterizedTest
    @EnumSource
    void eachCharacterGetsItsLabelAndBoxOnAnyPaper(Paper paper) {
        LabelledSample clean = InkFiles.written(3, TEXT, Layout.HORIZONTAL, Medium.IMAGE);
        Scan scan = Scan.of(paper.under(((Scan) clean.handwriting()).image()));
        List<LabelledGlyph> truth = clean.lines().get(0).glyphs();

        Reading reading = FUSED.read(scan, Layout.HORIZONTAL);

        assertThat(reading.text()).isEqualTo(TEXT);
        for (int i = 0; i < truth.size(); i++) {
            Box box = clean.handwriting().boundsOf(truth.get(i).region());
            Box found = scan.boundsOf(reading.glyphs().get(i).region());
            assertThat(found.x()).isCloseTo(box.x(), within(6.0));
            assertThat(found.right()).isCloseTo(box.right(), within(6.0));
        }
        assertAgreed(reading);
    }

    @ParameterizedTest
    @CsvSource({"INK,HORIZONTAL", "INK,VERTICAL", "IMAGE,VERTICAL"})
    void inkAndColumnsAreShownSoThatItCanReadThem(Medium medium, Layout layout) {
        Reading reading = FUSED.read(InkFiles.written(3, TEXT, layout, medium).handwriting(), layout);

        assertThat(reading.text()).isEqualTo(TEXT);
        assertAgreed(reading);
    }

    @Test
    void itMakesTheStarterSurerOfLoneGlyphs() {
        List<Handwriting> glyphs = IntStream.range(0, 10)
                .mapToObj(writer -> InkFiles.written(writer, "我", Layout.HORIZONTAL, Medium.IMAGE)
                        .handwriting())
                .toList();

        assertThat(confidenceIn("我", glyphs, FUSED))
                .isGreaterThan(confidenceIn("我", glyphs, Recognizer.of(Models.starter())));
    }

    @Test
    void proposalsNameBothModelsAndASplitGlyphIsReadAfresh() {
        LabelledSample written = InkFiles.written(3, TEXT, Layout.HORIZONTAL, Medium.IMAGE);
        project.importFiles(
                List.of(InkFiles.bare(temp.resolve("line"), written)),
                new ImportOptions(SampleKind.LINE, Language.GENERAL, false),
                ImportProgress.IGNORED);
        reopen();
        Sample sample = InkFiles.samplesOf(project).get(0);
        Provenance both = new Provenance.Model(0, "PP-OCRv4");
        assertThat(sample.annotation().glyphs()).map(AnnotatedGlyph::labelBy).containsOnly(both);
        assertThat(sample.annotation().glyphs()).map(AnnotatedGlyph::boundaryBy).containsOnly(both);

        Handwriting scan = sample.handwriting();
        Region ming = sample.annotation().glyphs().get(0).region();
        Region sun = Region.unionOf(scan.marksOf(ming).stream()
                .filter(mark ->
                        scan.boundsOf(mark).right() < scan.boundsOf(ming).centreX())
                .toList());

        assertThat(project.apply(sample.id(), new Edit.Cut(0, 0, sun))
                        .annotation()
                        .text())
                .isEqualTo("日月" + TEXT.substring(1));
    }

    @Test
    void overlaidInkAndLoneInkGlyphsAreLeftToTheModel() {
        assertThat(FUSED.networkFor(Medium.INK, Layout.OVERLAID)).isEmpty();
        assertThat(FUSED.networkFor(Medium.INK, Layout.CHARACTER)).isEmpty();
    }

    /** The classifier could read such neat writing alone, so see that the network has read it too. */
    private static void assertAgreed(Reading reading) {
        assertThat(reading.glyphs())
                .allSatisfy(glyph ->
                        assertThat(glyph.scores().network()).isNotZero().isGreaterThan(-3));
    }

    private static double confidenceIn(String label, List<Handwriting> glyphs, Recognizer recognizer) {
        return glyphs.stream()
                .flatMap(glyph -> recognizer.classify(glyph, glyph.writing()).stream())
                .filter(candidate -> candidate.label().equals(label))
                .mapToDouble(candidate -> candidate.confidence())
                .sum();
    }
}
