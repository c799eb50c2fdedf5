package org.bihua.projects.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bihua.projects.tables.TableEdits.CODE;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.CodeDictionary;
import org.bihua.engine.strokecode.CodedSubStructure;
import org.bihua.engine.strokecode.ElementType;
import org.bihua.engine.strokecode.Position;
import org.bihua.engine.strokecode.Spelling;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.engine.strokecode.SubStructureCodes;
import org.bihua.engine.strokecode.TolerantCodeSuggestion;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.tables.Preview.Accuracy;
import org.bihua.projects.tables.Preview.Measure;
import org.junit.jupiter.api.Test;

class WorkbenchTest extends InProject {
    @Test
    void aPreviewShowsTheLossOnConfirmedGlyphsAndChangesNothing() {
        imported(InkFiles.written(1, "吃喝吹唱北", Layout.HORIZONTAL));
        Tables before = project.tables();
        int detected = project.workbench().report(Table.HEADS_AND_TAILS, "口").detected();

        Preview preview = project.workbench()
                .preview(tables -> tables.with(tables.structure()
                        .withAssignments(Map.of("吃", List.of(), "喝", List.of(), "吹", List.of(), "唱", List.of()))));

        assertThat(detected).isPositive();
        assertThat(preview.characters()).containsExactlyInAnyOrder("吃", "喝", "吹", "唱");
        assertThat(preview.rows()).hasSize(4).allMatch(row -> row.after().isEmpty());
        assertThat(preview.accuracy()).contains(new Accuracy(Measure.DETECTION, 4, detected, 0));
        assertThat(project.tables()).isSameAs(before);
        assertThat(project.workbench().history(1)).isEmpty();
    }

    @Test
    void aPreviewStopsAtTheFirstGlyphForWhichItIsNotWanted() {
        imported(InkFiles.written(1, "吃", Layout.CHARACTER));
        AtomicInteger asked = new AtomicInteger();

        assertThatThrownBy(() ->
                        project.workbench().preview(TableEdits.codes("吃", CODE), () -> asked.incrementAndGet() < 2))
                .isInstanceOf(CancellationException.class);
        assertThat(asked).hasValue(2);
    }

    @Test
    void aPreviewShowsDuplicatesMadeAndRemoved() {
        project.workbench().apply(TableEdits.codes("永", CODE));

        Preview making = project.workbench().preview(TableEdits.codes("𠮷", CODE));
        project.workbench().apply(TableEdits.codes("𠮷", CODE));
        Preview removing = project.workbench().preview(TableEdits.codes("𠮷"));

        assertThat(making.duplicatesMade()).isEqualTo(Map.of(CODE, List.of("永", "𠮷")));
        assertThat(making.duplicatesRemoved()).isEmpty();
        assertThat(removing.duplicatesRemoved()).isEqualTo(making.duplicatesMade());
        assertThat(removing.duplicatesMade()).isEmpty();
    }

    @Test
    void aRowReportsWhatItsGlyphsAreReadAsAndAPreviewTheGain() {
        Sample sample = imported(InkFiles.relabelled(InkFiles.written(1, "口", Layout.CHARACTER), "龘"));
        StrokeCode written = analysisOf(sample).code(project.tables().codes().subStructures());
        project.workbench()
                .apply(tables -> tables.with(
                        tables.codes().withDictionary(CodeDictionary.of(Map.of("甲", List.of(Spelling.of(written)))))));

        RowReport report = project.workbench().report(Table.DICTIONARY, "龘");
        Preview preview = project.workbench().preview(tables -> TableEdits.codes("龘", written)
                .applyTo(TableEdits.codes("甲").applyTo(tables)));

        assertThat(report.missed()).containsExactly(report.glyphs().get(0));
        assertThat(report.detectionRate()).hasValue(0);
        assertThat(report.confusions()).containsExactly(new RowReport.Confusion("甲", 1));
        assertThat(preview.accuracy()).containsExactly(new Accuracy(Measure.CODE, 1, 0, 1));
    }

    @Test
    void glyphsAreDrawnFromEachCharacterInTurnAndOnlyWhileConfirmed() {
        imported(InkFiles.scrawled(1, "北"));
        imported(InkFiles.scrawled(2, "北"));
        Sample line = imported(InkFiles.scrawled(3, "南京"));
        List<String> wanted = List.of("北", "京");
        assertThat(project.workbench().glyphsOf(wanted, 2))
                .map(ConfirmedGlyph::label)
                .isEqualTo(wanted);

        project.apply(line.id(), new Edit.Unconfirm(0, 1));
        imported(InkFiles.scrawled(4, "北"));

        assertThat(project.workbench().glyphsOf(wanted, 9))
                .map(ConfirmedGlyph::label)
                .containsExactly("北", "北", "北");
    }

    @Test
    void aCorrectedElementSuggestsATolerantCodeThatWouldHaveFoundThePart() {
        Sample sample = imported(InkFiles.written(1, "们", Layout.CHARACTER));
        Analysis proposed = analysisOf(sample);
        Analysis corrected = proposed.withType(0, ElementType.CURVED_HOOK);
        Spelling spelling = corrected.spelling();
        SubStructureCodes none = SubStructureCodes.of(List.of());
        int crossings = spelling.toString().charAt(StrokeCode.LENGTH + 1) - '0';
        CodedSubStructure row = new CodedSubStructure(
                "a900",
                "亻",
                Set.of(Position.values()),
                crossings,
                spelling.code(none).groups().get(2),
                List.of());
        project.workbench()
                .apply(tables -> tables.with(tables.codes().withSubStructures(SubStructureCodes.of(List.of(row)))));
        project.apply(sample.id(), new Edit.SetAnalysis(0, 0, corrected));

        String misread = proposed.code(none).groups().get(2);
        assertThat(project.workbench().suggestions()).containsExactly(new TolerantCodeSuggestion("a900", misread, 1));

        project.workbench().apply(TableEdits.coded(row.withTolerantCode(misread)));
        assertThat(project.workbench().suggestions()).isEmpty();
    }

    private static Analysis analysisOf(Sample sample) {
        return Analysis.of(sample.handwriting(), sample.handwriting().writing());
    }
}
