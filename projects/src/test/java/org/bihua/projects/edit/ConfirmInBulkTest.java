package org.bihua.projects.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportProgress;
import org.bihua.projects.store.QueueQuery;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ConfirmInBulkTest extends InProject {
    private double threshold;

    @BeforeEach
    void fill() {
        InkFiles.importInto(
                project,
                InkFiles.bare(temp.resolve("a"), InkFiles.written(3, "明天去北京", Layout.HORIZONTAL)),
                InkFiles.bare(temp.resolve("b"), InkFiles.scrawled(1, "一二三四")),
                InkFiles.bare(temp.resolve("c"), InkFiles.written(4, "今天下雨", Layout.HORIZONTAL)));
        threshold = glyphs().stream()
                .mapToDouble(AnnotatedGlyph::confidence)
                .sorted()
                .toArray()[glyphs().size() / 3];
    }

    @Test
    void whatWasForecastIsConfirmedInOneStepThatSaysSo() {
        List<AnnotatedGlyph> before = glyphs();
        List<AnnotatedGlyph> sure =
                before.stream().filter(glyph -> glyph.confidence() >= threshold).toList();
        Confirmable open = project.bulk().confirmable(QueueQuery.ALL);
        assertThat(open.above(threshold).glyphs()).isEqualTo(sure.size()).isLessThan(open.size());
        assertThat(open.above(threshold).errorRate())
                .isCloseTo(
                        1
                                - sure.stream()
                                        .mapToDouble(AnnotatedGlyph::confidence)
                                        .average()
                                        .orElseThrow(),
                        within(1e-9));
        assertThat(open.above(1.1).errorRate()).isZero();

        assertThat(project.bulk().confirmAbove(open, threshold, done -> {}).applied())
                .isEqualTo(sure.size());

        Provenance by = new Provenance.Bulk(project.nextUndo().orElseThrow().by(), (float) threshold);
        assertThat(glyphs())
                .filteredOn(AnnotatedGlyph::confirmed)
                .isEqualTo(
                        sure.stream().map(glyph -> glyph.withConfirmation(by)).toList());
        project.undo();
        assertThat(glyphs()).isEqualTo(before);
    }

    @Test
    void theFilterFlagsAndReturnsAreRespected() {
        assertThat(project.bulk().confirmable(QueueQuery.ALL.withCharacter("天")).size())
                .isEqualTo(2);
        Confirmable listed = project.bulk().confirmable(QueueQuery.ALL);

        project.apply(1, new Edit.SetFlag(0, 0, Flag.Kind.UNSURE, ""));
        project.apply(2, new Edit.Return(""));
        project.apply(3, new Edit.Return(""));

        assertThat(project.bulk().confirmable(QueueQuery.ALL).size()).isEqualTo(4);
        assertThat(project.bulk().confirmAbove(listed, 0, done -> {}).stale()).hasSize(listed.size() - 4);
        assertThat(project.status().confirmed()).isEqualTo(4);
    }

    @Test
    void aFilesProposalIsOnlyAsSureAsTheModelIsOfIt() {
        LabelledSample mislabelled = InkFiles.relabelled(InkFiles.written(3, "北京", Layout.HORIZONTAL), "北水");
        project.importFiles(
                List.of(InkFiles.labelled(temp.resolve("d.inkml"), mislabelled)),
                new ImportOptions(SampleKind.AUTO, Language.GENERAL, true),
                ImportProgress.IGNORED);

        project.bulk().confirmAbove(project.bulk().confirmable(QueueQuery.ALL.fromSource("d.inkml")), 0.3, done -> {});

        assertThat(glyphs())
                .filteredOn(AnnotatedGlyph::confirmed)
                .extracting(AnnotatedGlyph::label)
                .containsExactly("北");
    }

    @Test
    void cancellingConfirmsNothing() {
        assertThatExceptionOfType(CancellationException.class)
                .isThrownBy(() -> project.bulk().confirmAbove(project.bulk().confirmable(QueueQuery.ALL), 0, done -> {
                    if (done > 0.5) {
                        throw new CancellationException();
                    }
                }));

        assertThat(project.status().confirmed()).isZero();
    }

    @Test
    void aPersonWhoThenLooksTakesTheCredit() {
        project.bulk().confirmAbove(project.bulk().confirmable(QueueQuery.ALL), 0, done -> {});

        project.apply(1, new Edit.ConfirmGlyph(0, 0));

        assertThat(glyphs().get(0).confirmedBy()).isInstanceOf(Provenance.Person.class);
        assertThat(glyphs().get(1).confirmedBy()).isInstanceOf(Provenance.Bulk.class);
    }

    private List<AnnotatedGlyph> glyphs() {
        return InkFiles.samplesOf(project).stream()
                .flatMap(sample -> sample.annotation().glyphs().stream())
                .toList();
    }
}
