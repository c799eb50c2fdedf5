package org.bihua.projects.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.annotation.Review;
import org.bihua.projects.rounds.RoundProgress;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.QueueQuery;
import org.bihua.projects.store.QueueQuery.State;
import org.bihua.projects.store.Step;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReviewTest extends OnOneSample {
    @BeforeEach
    void openLine() {
        open(InkFiles.written(NEAT_WRITER, "明天去北京", Layout.HORIZONTAL), SampleKind.LINE);
        project.workAs("annotator");
    }

    @Test
    void finishedWorkAwaitsReviewAndAnEditReopensIt() {
        apply(new Edit.ConfirmGlyph(0, 0));
        assertThat(states()).containsExactly(State.UNCONFIRMED);
        apply(new Edit.ConfirmLine(0));
        assertThat(states()).containsExactly(State.CONFIRMED, State.TO_REVIEW);

        project.workAs("reviewer");
        apply(new Edit.Accept());
        assertThat(sample.annotation().review()).hasFieldOrPropertyWithValue("by.name", "reviewer");
        Optional<Step> last = project.nextUndo();
        project.apply(sample.id(), new Edit.Accept());
        project.apply(sample.id(), new Edit.ConfirmSample());
        assertThat(project.nextUndo()).isEqualTo(last);
        assertThat(states()).containsExactly(State.CONFIRMED, State.ACCEPTED);

        project.bulk().relabel(List.of(GlyphRef.of(sample.id(), glyph(0))), "𠮷");
        assertThat(states()).containsExactly(State.CONFIRMED, State.TO_REVIEW);
    }

    @Test
    void returnedWorkIsToDoAndUntrainedUntilItIsSubmittedAgain() {
        apply(new Edit.Submit());
        project.workAs("reviewer");
        apply(new Edit.Return("第一个字是𠮷"));
        project.workAs("annotator");
        apply(new Edit.Label(0, 0, "𠮷"));

        assertThat(sample.annotation().review()).extracting("remark", "by.name").containsExactly("第一个字是𠮷", "reviewer");
        assertThat(states()).containsExactly(State.UNCONFIRMED, State.RETURNED);
        assertThat(project.entry(sample.id()).review()).isEqualTo(Review.State.RETURNED);
        assertFails(ProjectException.Reason.NOTHING_CONFIRMED, () -> project.train(RoundProgress.IGNORED), "nothing");

        apply(new Edit.Submit());
        assertThat(states()).containsExactly(State.CONFIRMED, State.TO_REVIEW);
    }

    @Test
    void importedTruthAwaitsNoReview() {
        imported(InkFiles.scrawled(1, "北京"));

        assertThat(project.count(QueueQuery.ALL.with(State.TO_REVIEW))).isZero();
    }

    private List<State> states() {
        return Stream.of(State.values())
                .filter(state -> state != State.ANY && project.count(QueueQuery.ALL.with(state)) > 0)
                .toList();
    }
}
