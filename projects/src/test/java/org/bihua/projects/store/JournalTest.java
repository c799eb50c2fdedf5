package org.bihua.projects.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;
import org.junit.jupiter.api.Test;

class JournalTest extends InProject {
    @Test
    void undoAndRedoWorkAcrossRestartsAndNameTheSample() {
        imported(InkFiles.scrawled(1, "上海"));
        Sample before = imported(InkFiles.scrawled(2, "北京"));
        Sample after = project.apply(before.id(), new Edit.Unconfirm(0, 1));

        reopen();
        Step step = project.undo().orElseThrow();
        assertThat(step.sample()).hasValue(before.id());
        assertThat(step.by().name()).isEqualTo("tester");
        assertThat(project.sample(before.id())).isEqualTo(before);

        reopen();
        assertThat(project.nextRedo()).contains(step);
        assertThat(project.redo()).contains(step);
        assertThat(project.sample(before.id())).isEqualTo(after);
        assertThat(project.redo()).isEmpty();
    }

    @Test
    void aNewEditEndsRedoButOneThatChangesNothingIsNoStep() {
        long id = imported(InkFiles.scrawled(1, "北京")).id();
        project.apply(id, new Edit.Unconfirm(0, 0));
        project.undo();

        project.apply(id, new Edit.ConfirmSample());
        assertThat(project.nextUndo()).map(Step::action).contains(Action.IMPORT);
        assertThat(project.nextRedo()).isPresent();

        project.apply(id, new Edit.Unconfirm(0, 1));
        assertThat(project.nextRedo()).isEmpty();
    }

    @Test
    void proposalsThatWereMadeBeforeAnEditDoNotOverwriteIt() {
        Sample edited = imported(InkFiles.scrawled(1, "北京"));
        Sample untouched = imported(InkFiles.scrawled(2, "上海"));
        Sample after = project.apply(edited.id(), new Edit.Unconfirm(0, 0));
        project.close();

        try (Database database = Database.open(project.folder(), false)) {
            Samples samples = new Samples(database);
            samples.propose(Stream.of(edited, untouched)
                    .map(sample -> new Samples.Proposal(
                            sample.id(),
                            sample.annotation(),
                            sample.annotation()
                                    .withLines(List.of(sample.lines().get(0).withGlyphs(List.of())))))
                    .toList());

            assertThat(samples.get(edited.id())).isEqualTo(after);
            assertThat(samples.get(untouched.id()).annotation().glyphs()).isEmpty();
        }
    }

    @Test
    void anImportIsUndoneAsOneStep() {
        Sample kept = imported(InkFiles.scrawled(1, "北京"));
        InkFiles.labelled(temp.resolve("in/a.inkml"), InkFiles.scrawled(2, "上海市"));
        InkFiles.labelled(temp.resolve("in/b.inkml"), InkFiles.scrawled(3, "天津"));
        InkFiles.importInto(project, temp.resolve("in"));
        List<Sample> all = InkFiles.samplesOf(project);

        assertThat(project.undo().orElseThrow().sample()).isEmpty();
        assertThat(InkFiles.samplesOf(project)).containsExactly(kept);
        assertThat(project.status()).isEqualTo(new Status(1, 1, 2, 2));
        assertFails(
                ProjectException.Reason.NO_SUCH_SAMPLE,
                () -> project.sample(all.get(2).id()),
                "no sample");

        project.redo();
        assertThat(InkFiles.samplesOf(project)).isEqualTo(all);
        assertThat(project.status()).isEqualTo(new Status(3, 3, 7, 7));
    }

    @Test
    void whatWasUndoneCanBeImportedAgainAndLeavesNothingBehind() {
        Path file = InkFiles.labelled(temp.resolve("a.inkml"), InkFiles.scrawled(1, "北京"));
        InkFiles.importInto(project, file);
        project.undo();

        assertThat(InkFiles.importInto(project, file).added()).isOne();
        assertThat(InkFiles.importInto(project, file).added()).isZero();
        assertThat(project.status().samples()).isOne();
        project.close();
        try (Database database = Database.open(project.folder(), false)) {
            long rows = database.read(db -> db.select("SELECT COUNT(*) FROM handwriting")
                    .mapTo(long.class)
                    .one());
            assertThat(rows).isOne();
        }
    }
}
