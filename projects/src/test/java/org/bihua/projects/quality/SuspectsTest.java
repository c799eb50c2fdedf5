package org.bihua.projects.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.bihua.projects.InkFiles.relabelled;
import static org.bihua.projects.InkFiles.written;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.store.Action;
import org.bihua.projects.store.ProjectException;
import org.junit.jupiter.api.Test;

class SuspectsTest extends InProject {
    private static final String TEXT = "我们都是中国学生";

    @Test
    void aWrongLabelIsFoundAndIsThereAfterReopening() {
        Sample sample = withOneWrongLabel();
        assertThat(project.suspects().searchedAt()).isEmpty();

        search();
        reopen();

        assertThat(project.suspects().searchedAt()).isPresent();
        assertThat(likely()).singleElement().satisfies(suspect -> {
            assertThat(suspect.sample()).isEqualTo(sample.id());
            assertThat(suspect.glyph()).isEqualTo(5);
            assertThat(suspect.reason()).isEqualTo(Suspect.Reason.LABEL);
            assertThat(suspect.label() + suspect.suggestion()).isEqualTo("猫国");
        });
    }

    @Test
    void imagesAreJudgedToo() throws IOException {
        InkFiles.bare(temp.resolve("in/right"), written(1, "学", Layout.CHARACTER, Medium.IMAGE));
        InkFiles.bare(temp.resolve("in/wrong"), written(1, "国", Layout.CHARACTER, Medium.IMAGE));
        Files.writeString(temp.resolve("in/labels.tsv"), "right.png\t学\nwrong.png\t猫\n");
        InkFiles.importInto(project, temp.resolve("in"));

        search();

        assertThat(likely()).extracting(Suspect::suggestion).containsExactly("国");
    }

    @Test
    void aSuspectIsLeftOutWhileItsGlyphIsChanged() {
        long id = withOneWrongLabel().id();
        search();

        for (Edit edit : List.of(
                new Edit.Label(0, 5, "国"),
                new Edit.Join(0, 5),
                new Edit.Unconfirm(0, 5),
                new Edit.SetFlag(0, 5, Flag.Kind.VARIANT, ""))) {
            project.apply(id, edit);
            assertThat(likely()).as("after %s", edit).isEmpty();
            project.undo();
            assertThat(likely()).hasSize(1);
        }
        project.undo();
        assertThat(likely()).as("after undoing the import").isEmpty();
    }

    @Test
    void aSuspectFollowsItsGlyphAlongTheLine() {
        long id = withOneWrongLabel().id();
        search();

        project.apply(id, new Edit.Delete(0, 0));

        assertThat(likely()).extracting(Suspect::glyph).containsExactly(4);
    }

    @Test
    void aDismissalOutlastsReopeningAndAnotherSearch() {
        withOneWrongLabel();
        search();
        List<Suspect> suspects = likely();

        project.suspects().dismiss(suspects);
        reopen();
        search();

        assertThat(likely()).isEmpty();
        assertThat(project.suspects().dismissed(10)).hasSize(1).isEqualTo(suspects);
    }

    @Test
    void dismissingAndRestoringAreStepsToUndo() {
        withOneWrongLabel();
        search();
        List<Suspect> suspects = likely();
        project.suspects().dismiss(suspects);
        project.suspects().dismiss(suspects);
        project.suspects().restore(suspects);
        assertThat(likely()).isEqualTo(suspects);

        assertThat(project.undo().orElseThrow().action()).isEqualTo(Action.RESTORE_SUSPECT);
        assertThat(likely()).isEmpty();
        assertThat(project.undo().orElseThrow().action()).isEqualTo(Action.DISMISS_SUSPECT);
        assertThat(likely()).isEqualTo(suspects);
        project.redo();
        assertThat(likely()).isEmpty();
    }

    @Test
    void aCancelledSearchLeavesTheLastResults() {
        withOneWrongLabel();
        search();
        imported(relabelled(written(2, TEXT, Layout.HORIZONTAL), "我们都是中国学狗"));

        assertThatExceptionOfType(CancellationException.class)
                .isThrownBy(() -> project.suspects().search(share -> {
                    if (share > 0.5) {
                        throw new CancellationException();
                    }
                }));

        assertThat(likely()).extracting(Suspect::label).containsExactly("猫");
        assertThat(project.folder().resolve("suspects.tmp")).doesNotExist();
        search();
        assertThat(likely()).extracting(Suspect::label).containsExactlyInAnyOrder("猫", "狗");
    }

    @Test
    void oneSearchRunsAtATime() {
        assertFails(ProjectException.Reason.BUSY, () -> project.suspects().search(share -> search()), "already");
    }

    @Test
    void anEmptyProjectHasNoSuspects() {
        search();

        assertThat(project.suspects().searchedAt()).isPresent();
        assertThat(project.suspects().open(10)).isEmpty();
    }

    @Test
    void aBoxThatHoldsTwoCharactersIsTooWide() {
        long id = imported(written(1, TEXT, Layout.HORIZONTAL)).id();
        project.apply(id, new Edit.Join(0, 2));
        project.apply(id, new Edit.Label(0, 2, "都"));

        search();

        assertThat(project.suspects().open(10))
                .filteredOn(suspect -> suspect.reason() != Suspect.Reason.LABEL)
                .singleElement()
                .extracting(Suspect::glyph, Suspect::reason)
                .containsExactly(2, Suspect.Reason.WIDE);
    }

    private Sample withOneWrongLabel() {
        return imported(relabelled(written(1, TEXT, Layout.HORIZONTAL), "我们都是中猫学生"));
    }

    private void search() {
        project.suspects().search(share -> {});
    }

    private List<Suspect> likely() {
        return project.suspects().open(100).stream()
                .filter(suspect -> suspect.score() > 0.5)
                .toList();
    }
}
