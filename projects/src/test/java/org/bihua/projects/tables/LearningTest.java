package org.bihua.projects.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.projects.tables.TableEdits.CODE;
import static org.bihua.projects.tables.TableEdits.OTHER_CODE;

import java.util.List;
import org.bihua.engine.Recognizer;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.classify.Method;
import org.bihua.engine.strokecode.Spelling;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.engine.structure.StructureTable;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.rounds.RoundProgress;
import org.junit.jupiter.api.Test;

class LearningTest extends InProject {
    private static final String NEW = "𠮷";

    @Test
    void editsAndWhatRoundsLearnOutlastEachOther() {
        Sample scrawl = imported(InkFiles.scrawled(1, NEW));
        Sample coded = imported(InkFiles.scrawled(2, "永"));
        project.apply(coded.id(), new Edit.TypeCode(0, 0, CODE));
        List<StrokeCode> shipped = codesOf("永");
        assertThat(readByCode(scrawl)).doesNotContain(NEW);

        project.train(RoundProgress.IGNORED);
        reopen();

        assertThat(readByCode(scrawl)).startsWith(NEW);
        assertThat(codesOf("永")).startsWith(shipped.get(0)).endsWith(CODE).hasSize(shipped.size() + 1);

        project.workbench().apply(TableEdits.codes("永", OTHER_CODE));
        project.workbench().apply(TableEdits.codes(NEW));
        project.workbench().apply(TableEdits.of(Table.HEADS_AND_TAILS));
        assertThat(readByCode(scrawl)).doesNotContain(NEW);
        Tables edited = project.tables();

        project.train(RoundProgress.IGNORED);
        reopen();

        assertThat(project.tables()).isEqualTo(edited);
        project.undo();
        project.undo();
        project.undo();
        assertThat(project.models().structure().table()).isEqualTo(StructureTable.shipped());
        assertThat(codesOf("永")).startsWith(shipped.get(0)).endsWith(CODE);
        assertThat(readByCode(scrawl)).startsWith(NEW);
    }

    @Test
    void anEditDoesNotKeepALearnedEntryOnceRoundsHaveForgottenIt() {
        Spelling own = Spelling.of(CODE);
        Spelling learned = Spelling.of(OTHER_CODE);
        Entries none = new Entries(List.of(), List.of());

        assertThat(none.changedTo(List.of(own, learned), List.of(learned)).with(List.of()))
                .containsExactly(own);
        assertThat(none.changedTo(List.of(learned, own), List.of(learned)).with(List.of()))
                .as("unless it was made the main code")
                .containsExactly(learned, own);
    }

    private List<StrokeCode> codesOf(String label) {
        return project.tables().codes().codesOf(label);
    }

    private List<String> readByCode(Sample sample) {
        return Recognizer.of(project.models())
                .with(Method.CODE)
                .classify(sample.handwriting(), sample.handwriting().writing())
                .stream()
                .map(Candidate::label)
                .toList();
    }
}
