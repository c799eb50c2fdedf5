package org.bihua.projects.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.bihua.engine.Models;
import org.bihua.engine.Recognizer;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.rounds.RoundProgress.Stage;
import org.bihua.projects.store.Action;
import org.bihua.projects.store.ProjectException.Reason;
import org.bihua.projects.store.Step;
import org.junit.jupiter.api.Test;

class RoundsTest extends InProject {
    private static final int CORRECTIONS = 8;

    /** One round serves for all of this, because each costs seconds. */
    @Test
    void aFewCorrectionsTeachTheModelAndRefreshOnlyItsOwnProposals() throws IOException {
        // To these people the shape 永 means 𠮷, a character that the starter has never seen.
        List<Sample> corrected = characters(0, CORRECTIONS);
        corrected.forEach(sample -> project.apply(sample.id(), new Edit.Label(0, 0, "𠮷")));
        List<Sample> others = characters(CORRECTIONS, 2 * CORRECTIONS);
        Sample line = project.apply(write(3, "明天去北京", Layout.HORIZONTAL).id(), new Edit.Join(0, 0));
        line = project.apply(line.id(), new Edit.Label(0, 3, "京"));
        Queue<Stage> stages = new ConcurrentLinkedQueue<>();

        Round round = project.train((stage, fraction) -> stages.add(stage));

        assertThat(stages.stream().distinct()).containsExactly(Stage.values());
        assertThat(round.activated()).isTrue();
        assertThat(round.heldOut()).isEqualTo(HeldOut.NOTHING);
        assertThat(round.comparisons())
                .as("the confirmed glyphs, and none of the lines that training composes from them")
                .containsExactly(new Comparison(Comparison.Measure.INK_GLYPHS, CORRECTIONS + 1, 1, CORRECTIONS + 1));
        assertThat(others).map(sample -> project.entry(sample.id()).text()).contains("𠮷");
        List<AnnotatedGlyph> before = line.annotation().glyphs();
        List<AnnotatedGlyph> after = project.sample(line.id()).annotation().glyphs();
        assertThat(after.get(0).region()).isEqualTo(before.get(0).region());
        assertThat(after.get(1).labelBy()).isEqualTo(new Provenance.Model(1));
        assertThat(after.get(3)).isEqualTo(before.get(3));
        assertThat(project.nextUndo()).map(Step::action).contains(Action.LABEL);

        reopen();
        assertThat(project.rounds()).containsExactly(round);
        assertThat(project.modelVersion()).isOne();
        assertThat(Recognizer.of(project.models())
                        .read(corrected.get(0).handwriting(), Layout.CHARACTER)
                        .text())
                .isEqualTo("𠮷");

        reopen();
        Files.writeString(project.folder().resolve("models/round-1.model"), "junk");
        assertFails(Reason.DAMAGED_MODEL, project::models, "round-1.model", "train again");
        assertThat(project.entry(corrected.get(0).id()).text()).isEqualTo("𠮷");
    }

    @Test
    void aCancelledRoundLeavesTheOldModelAndNoFile() {
        imported(InkFiles.written(1, "北京", Layout.HORIZONTAL));
        for (Stage last : List.of(Stage.READING, Stage.INK_CLASSIFIER)) {
            assertThatThrownBy(() -> project.train((stage, fraction) -> {
                        if (stage == last) {
                            assertFails(Reason.BUSY, () -> project.train(RoundProgress.IGNORED), "running already");
                            throw new CancellationException();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
        }

        assertThat(project.rounds()).isEmpty();
        assertThat(project.models()).isSameAs(Models.starter());
        assertThat(project.folder().toFile().list()).doesNotContain("models", "reports");
    }

    @Test
    void proposalsAloneAreNothingToLearnFrom() {
        write(1, "北京", Layout.HORIZONTAL);

        assertFails(Reason.NOTHING_CONFIRMED, () -> project.train(RoundProgress.IGNORED), "Confirm some glyphs");
    }

    private List<Sample> characters(int fromWriter, int toWriter) {
        return IntStream.range(fromWriter, toWriter)
                .mapToObj(writer -> write(writer, "永", Layout.CHARACTER))
                .toList();
    }

    private Sample write(long writer, String text, Layout layout) {
        return project.add((Ink) InkFiles.written(writer, text, layout).handwriting(), layout);
    }
}
