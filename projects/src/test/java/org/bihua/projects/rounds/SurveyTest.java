package org.bihua.projects.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.InkFiles;
import org.bihua.projects.datasets.Datasets;
import org.bihua.projects.datasets.Member;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.store.Database;
import org.junit.jupiter.api.Test;

class SurveyTest extends WithWriters {
    @Test
    void aSmallProjectLearnsFromEverySplitAndIsScoredOnItself() {
        scrawl(WRITERS, WRITERS);
        Survey survey = survey();

        assertThat(membersOf(Split.TEST)).hasSize(1).allMatch(survey.roles()::trains);
        assertThat(survey.roles().heldOut()).isEqualTo(HeldOut.NOTHING);
        assertThat(survey.scored(Split.VALIDATION)).hasSize(WRITERS);
        assertThat(survey.scored(Split.TEST)).isEmpty();
    }

    @Test
    void fewWritersAllTrainButForOneSampleInTwenty() {
        scrawl(LINES, 5);
        Survey survey = survey();

        assertThat(survey.roles().heldOut()).isEqualTo(HeldOut.SAMPLES);
        long[] scored = survey.scored(Split.VALIDATION);
        assertThat(scored).hasSizeBetween(1, LINES / 8);
        assertThat(survey.trainingGlyphs()).isEqualTo((long) (LINES - scored.length) * TEXT.length());
        assertThat(membersOf(Split.TRAIN)).as("the splits are as they were").hasSize(LINES);
    }

    @Test
    void heldOutWritersLendOnlyTheFirstSampleOfANewCharacterWhichIsThenNotScored() {
        scrawl(LINES, WRITERS);
        List<Long> test = membersOf(Split.TEST).stream().map(Member::id).toList();
        project.apply(test.get(0), new Edit.Label(0, 0, "𠮷"));
        project.apply(test.get(1), new Edit.Label(0, 0, "𠮷"));
        project.apply(test.get(2), new Edit.Label(0, 0, "南"));
        Survey survey = survey();

        assertThat(survey.roles()).isEqualTo(new Roles(HeldOut.WRITERS, Set.of(test.get(0))));
        assertThat(Arrays.stream(survey.scored(Split.TEST))).isEqualTo(test.subList(1, test.size()));
        assertThat(Arrays.stream(survey.scored(Split.VALIDATION)))
                .isEqualTo(membersOf(Split.VALIDATION).stream().map(Member::id).toList());
        assertThat(survey.trainingGlyphs()).isEqualTo((membersOf(Split.TRAIN).size() + 1L) * TEXT.length());
    }

    @Test
    void whatARoundLearnedBeforeProjectsHadSplitsNeverJudges() {
        // Such rounds held out 1026, and no other of these writers.
        importLines(1011, 1031, i -> InkFiles.signed(InkFiles.scrawled(i, "北"), String.valueOf(i)));
        project.close();
        try (Database database = Database.open(project.folder(), false)) {
            Round old = new Round(1, Instant.now(), Duration.ZERO, 19, HeldOut.WRITERS, 0, List.of(), false);
            database.run(db -> RoundTable.add(db, old, null));
        }
        reopen();

        assertThat(membersOf(Split.VALIDATION)).extracting(Member::writer).containsExactly("1026");
        assertThat(membersOf(Split.TEST)).isEmpty();
    }

    private void scrawl(int lines, int writers) {
        importLines(0, lines, i -> signed(InkFiles.scrawled(i, TEXT), i % writers));
    }

    private Survey survey() {
        Datasets datasets = project.datasets();
        return Survey.of(datasets.open(datasets.freeze(done -> {})), Set.of(Medium.values()), done -> {});
    }
}
