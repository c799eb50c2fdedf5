package org.bihua.projects.teams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.InkFiles;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.rounds.RoundProgress;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.QueueQuery;
import org.bihua.projects.teams.TeamException.Reason;
import org.junit.jupiter.api.Test;

class HandOutTest extends InTeam {
    @Test
    void theReceiverGetsTheSamplesTheTablesAndTheModel() {
        for (int writer = 0; writer < 8; writer++) {
            Ink ink = (Ink) InkFiles.written(writer, "永", Layout.CHARACTER).handwriting();
            project.apply(project.add(ink, Layout.CHARACTER).id(), new Edit.Label(0, 0, "𠮷"));
        }
        project.train(RoundProgress.IGNORED);
        project.workbench().apply(tables -> tables.with(tables.structure().withAssignment("永", List.of("口"))));
        Path bare = newPath();
        project.teams().handOut(everything(SECOND), false, bare, UNWATCHED);

        Project other = handedTo(FIRST);
        Project withoutModel = receive(bare);

        assertThat(InkFiles.samplesOf(other))
                .extracting(Sample::origin, Sample::annotation)
                .isEqualTo(InkFiles.samplesOf(project).stream()
                        .map(sample -> tuple(sample.origin(), sample.annotation()))
                        .toList());
        assertThat(other.nextUndo()).isEmpty();
        assertThat(other.rounds()).isEqualTo(project.rounds());
        assertThat(other.modelVersion()).isOne();
        assertThat(withoutModel.modelVersion()).isZero();
        assertThat(List.of(other, withoutModel))
                .allSatisfy(each -> assertThat(each.tables().structure())
                        .isEqualTo(project.tables().structure()));
        edit(other, new Edit.Unconfirm(0, 0), new Edit.ReadAgain(0));
        assertThat(other.sample(LINE).annotation().text()).isEqualTo("𠮷");
        assertFails(
                ProjectException.Reason.WEAKER_MODEL, () -> other.train(RoundProgress.IGNORED), "8 glyphs", "has 7");
    }

    @Test
    void sharesFollowTheQueueAndWhatWasGivenBefore() {
        List.of("甲", "甲一", "甲二", "乙").forEach(text -> imported(InkFiles.scrawled(text.hashCode(), text)));
        QueueQuery some = QueueQuery.ALL.withText("甲");

        assertThat(textsOf(new Share(FIRST, some, Share.Pick.NEW, 2))).containsExactly("甲", "甲一");
        assertThat(textsOf(new Share(SECOND, some, Share.Pick.NEW, 2))).containsExactly("甲二");
        assertThat(textsOf(new Share(SECOND, some, Share.Pick.OVERLAP, 9))).containsExactly("甲", "甲一");
        assertRefused(Reason.NOTHING_TO_HAND_OUT, () -> handOut(new Share(FIRST, some, Share.Pick.NEW, 1)), "no such");
        assertRefused(Reason.NO_NAME, () -> handOut(everything(" ")), "Name");
    }

    @Test
    void aHandOutThatFailsLeavesNoFileAndNoRecord() throws IOException {
        imported(line());
        Path folder = Files.createDirectory(newPath());
        Path letter = Files.writeString(folder.resolve("letter"), "keep me");

        assertThatExceptionOfType(CancellationException.class)
                .isThrownBy(() -> project.teams().handOut(everything(FIRST), true, folder.resolve("out"), done -> {
                    throw new CancellationException();
                }));
        assertRefused(
                Reason.FILE_IN_THE_WAY,
                () -> project.teams().handOut(everything(FIRST), true, letter, UNWATCHED),
                "letter");
        assertFails(
                ProjectException.Reason.CANNOT_WRITE,
                () -> project.teams().handOut(everything(FIRST), true, folder.resolve("no/out"), UNWATCHED),
                "no such folder");

        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(letter);
        }
        assertThat(letter).hasContent("keep me");
        assertThat(project.teams().handOuts()).isEmpty();
    }

    @Test
    void samplesThatTheReceiverAddedStayWithThem() {
        imported(line());
        Project other = handedTo(FIRST);
        other.add((Ink) InkFiles.scrawled(1, "一").handwriting(), Layout.CHARACTER);
        Path file = newPath();

        assertThat(other.teams().giveBack(file))
                .extracting(ReturnReport::confirmed, ReturnReport::leftOut)
                .containsExactly(1L, 1L);
        assertChangesNothing(file);
        assertRefused(Reason.NOT_RECEIVED, () -> returnOf(project), "nothing to return");
    }

    @Test
    void workOnAnUndoneImportWaitsUntilTheSamplesAreBack() {
        imported(line());
        Project other = handedTo(FIRST);
        edit(other, new Edit.Label(0, 0, "朋"));
        Path file = returnOf(other);
        project.undo();

        assertThat(merge(file).missing()).isOne();
        long again = imported(line()).id();
        merge(file);

        assertThat(project.sample(again).annotation().text()).startsWith("朋");
    }

    private List<String> textsOf(Share share) {
        return InkFiles.samplesOf(receive(handOut(share))).stream()
                .map(sample -> sample.annotation().text())
                .toList();
    }
}
