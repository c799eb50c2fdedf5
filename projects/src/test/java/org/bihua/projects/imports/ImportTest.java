package org.bihua.projects.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.store.Action;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.QueueQuery;
import org.bihua.projects.store.Status;
import org.bihua.projects.store.Step;
import org.junit.jupiter.api.Test;

class ImportTest extends InProject {
    @Test
    void labelsComeInConfirmedWithTheirSource() {
        LabelledSample written = InkFiles.scrawled(1, "北京");
        InkFiles.labelled(temp.resolve("in/deep/a.inkml"), written);

        assertThat(InkFiles.importInto(project, temp.resolve("in")))
                .isEqualTo(new ImportReport(1, 0, 0, 2, List.of(), false));
        Sample sample = InkFiles.samplesOf(project).get(0);
        Provenance file = new Provenance.Import("in/deep/a.inkml");
        assertThat(sample.origin()).isEqualTo(new Origin("in/deep/a.inkml", 0, "scrawler", false));
        assertThat(sample.handwriting()).isEqualTo(written.handwriting());
        assertThat(sample.annotation().glyphs().get(1))
                .isEqualTo(new AnnotatedGlyph(
                        written.lines().get(0).glyphs().get(1).region(), "京", List.of(), false, file, file, file));
    }

    @Test
    void theSameContentIsAddedOnceWhateverItsNameAndNeverWipesWork() {
        InkFiles.labelled(temp.resolve("in/a.inkml"), InkFiles.scrawled(1, "北京"));
        InkFiles.labelled(temp.resolve("in/copy.inkml"), InkFiles.scrawled(1, "北京"));
        assertThat(InkFiles.importInto(project, temp.resolve("in")))
                .isEqualTo(new ImportReport(1, 0, 1, 2, List.of(), false));
        long id = InkFiles.samplesOf(project).get(0).id();
        project.apply(id, new Edit.Unconfirm(0, 0));
        Sample edited = project.apply(id, new Edit.Unconfirm(0, 1));
        reopen();

        assertThat(InkFiles.importInto(project, temp.resolve("in")))
                .isEqualTo(new ImportReport(0, 0, 2, 0, List.of(), false));
        assertThat(InkFiles.samplesOf(project)).containsExactly(edited);
        assertThat(project.nextUndo()).map(Step::action).contains(Action.UNCONFIRM);
    }

    @Test
    void aBadFileIsNamedAndTheRestGoOn() throws IOException {
        InkFiles.labelled(temp.resolve("in/a.inkml"), InkFiles.scrawled(1, "北京"));
        Files.writeString(temp.resolve("in/b.inkml"), "<ink><trace>1 2,");
        InkFiles.labelled(temp.resolve("in/c.inkml"), InkFiles.scrawled(2, "上海"));

        ImportReport report = InkFiles.importInto(project, temp.resolve("in"));

        assertThat(report.added()).isEqualTo(2);
        assertThat(report.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.file()).endsWith("b.inkml");
            assertThat(problem.cause()).isNotBlank();
        });
    }

    @Test
    void cancellingKeepsWhatIsStoredAndImportingAgainAddsTheRest() {
        Path folder = manyFiles();

        ImportReport cancelled = project.importFiles(List.of(folder), ImportOptions.DEFAULT, (file, fraction) -> {
            if (project.status().samples() > 0) {
                throw new CancellationException();
            }
        });

        assertThat(cancelled.cancelled()).isTrue();
        assertThat(cancelled.added())
                .isBetween(1L, 1199L)
                .isEqualTo(project.status().samples());
        assertThat(InkFiles.importInto(project, folder).added()).isEqualTo(1200 - cancelled.added());
    }

    @Test
    void anotherThreadEditsWhileAnImportRunsButCannotUndoIt() {
        AtomicBoolean tried = new AtomicBoolean();

        project.importFiles(List.of(manyFiles()), ImportOptions.DEFAULT, (file, fraction) -> {
            if (project.status().samples() > 0 && !tried.getAndSet(true)) {
                CompletableFuture.runAsync(this::editAndUndo).join();
            }
        });

        assertThat(tried).isTrue();
        assertThat(project.status()).isEqualTo(new Status(1200, 1199, 1200, 1199));
        assertThat(project.undo()).map(Step::action).contains(Action.UNCONFIRM);
        assertThat(project.undo()).map(Step::action).contains(Action.IMPORT);
        assertThat(project.status().samples()).isZero();
    }

    private void editAndUndo() {
        project.apply(project.queue(QueueQuery.ALL, 0, 1).get(0).id(), new Edit.Unconfirm(0, 0));
        project.undo();
        assertFails(ProjectException.Reason.BUSY, project::undo, "still running");
        project.redo();
    }

    /** More than one batch. */
    private Path manyFiles() {
        for (int i = 0; i < 1200; i++) {
            InkFiles.labelled(temp.resolve("many/" + i + ".inkml"), InkFiles.scrawled(i, "永"));
        }
        return temp.resolve("many");
    }
}
