package org.bihua.projects.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bihua.engine.Models;
import org.bihua.engine.Recognizer;
import org.bihua.engine.classify.Method;
import org.bihua.engine.language.Language;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.InkFiles;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.datasets.Version;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.rounds.ModelException.Reason;
import org.junit.jupiter.api.Test;

class ModelShelfTest extends WithWriters {
    private static final RoundSettings INK = RoundSettings.USUAL.only(Medium.INK);

    @Test
    void theSameVersionAndSeedGiveTheSameBytesWhateverWasEditedSince() throws IOException {
        Sample sample = teach("𠮷", 0);
        teach("𠮷", 1);
        Path text = Files.writeString(temp.resolve("text.txt"), "𠮷野家在北京\n");
        project.datasets().texts().add(text, Language.GENERAL);
        Version version = project.datasets().freeze("v1", done -> {});
        RoundDetails first = detailsOf(train(INK.withSeed(7)));
        project.datasets().texts().remove("text.txt");
        RoundDetails withoutText = detailsOf(train(INK.withSeed(7).withoutActivating()));
        project.undo();
        project.apply(sample.id(), new Edit.Label(0, 0, "南"));
        project.workbench().apply(tables -> tables.with(tables.structure().withAssignment("永", List.of("口"))));
        reopen();

        Round again = train(INK.of(version).withSeed(7).withoutActivating());

        Path models = project.folder().resolve("models");
        assertThat(first.version()).isEqualTo(version);
        assertThat(models.resolve("round-3.trained.model"))
                .hasSameBinaryContentAs(models.resolve("round-1.model"))
                .hasDigest("SHA-256", detailsOf(again).modelHash());
        assertThat(withoutText.modelHash()).isNotEqualTo(first.modelHash());
        assertThat(project.modelVersion()).isOne();

        project.shelf().drop(2);
        assertThat(project.shelf().models()).extracting(StoredModel::number).containsExactly(0, 1, 3);
        assertThat(project.rounds()).hasSize(3);
        assertRefused(Reason.NO_SUCH_MODEL, () -> project.shelf().use(2, done -> {}), "no model 2");
        assertRefused(Reason.IN_USE, () -> project.shelf().drop(1), "Model 1 is in use");
    }

    @Test
    void anExportedModelReadsAloneAndInAnotherProjectWhoseCorrectionsAddToIt() throws IOException {
        Sample sample = teach("𠮷", 0);
        importLines(1, 3, i -> InkFiles.written(i, TEXT, Layout.HORIZONTAL));
        train(INK);
        Path file = temp.resolve("模型.model");
        project.shelf().export(1, file);
        assertThat(read(Models.read(file), sample, Method.CODE)).isEqualTo("𠮷");
        project.close();
        project = Project.openOrCreate(temp.resolve("another"));

        assertThat(project.shelf().importFile(file, done -> {})).isOne();
        Sample scrawl = imported(InkFiles.scrawled(5, "𠀋"));
        assertThat(train(INK.inFull()).activated())
                .as("judged on its one glyph, it would win")
                .isFalse();
        Round round = train(INK);

        reopen();
        assertThat(detailsOf(round).base()).isOne();
        assertThat(project.rounds()).extracting(Round::number).containsExactly(2, 3);
        assertThat(project.shelf().models())
                .extracting(StoredModel::importedFrom)
                .containsExactly("", "模型.model", "", "");
        for (Method method : List.of(Method.BEST, Method.CODE)) {
            assertThat(read(project.models(), sample, method)).isEqualTo("𠮷");
            assertThat(read(project.models(), scrawl, method)).isEqualTo("𠀋");
        }
    }

    @Test
    void aDamagedFileIsNotImportedAndAnExportReplacesNoOtherFile() throws IOException {
        ModelShelf shelf = project.shelf();
        Path notes = Files.writeString(temp.resolve("notes.txt"), "mine");

        assertRefused(Reason.BAD_FILE, () -> shelf.importFile(notes, done -> {}), "notes.txt");
        assertRefused(Reason.BAD_FILE, () -> shelf.export(0, notes), "not replaced");
        assertRefused(Reason.BAD_FILE, () -> shelf.export(0, project.folder().resolve("project.mv.db")), "inside");
        assertRefused(Reason.NOTHING_BEFORE, () -> shelf.rollBack(done -> {}), "no earlier model");
        assertThat(notes).hasContent("mine");
        assertThat(shelf.models()).singleElement().matches(StoredModel::active);
    }

    private Sample teach(String label, long writer) {
        long id = imported(InkFiles.written(writer, "永", Layout.CHARACTER)).id();
        return project.apply(id, new Edit.Label(0, 0, label));
    }

    private static String read(Models models, Sample sample, Method method) {
        return Recognizer.of(models)
                .with(method)
                .classify(sample.handwriting(), sample.handwriting().writing())
                .get(0)
                .label();
    }

    private static void assertRefused(Reason reason, Runnable call, String words) {
        assertThatExceptionOfType(ModelException.class).isThrownBy(call::run).satisfies(problem -> {
            assertThat(problem.reason()).isEqualTo(reason);
            assertThat(problem.getMessage()).contains(words);
        });
    }
}
