package org.bihua.projects.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.bihua.projects.store.ProjectException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScorecardsTest {
    private static final Scorecard CARD = new Scorecard(
            new Trial(Outcomes.writers(70, 80), Outcomes.writers(75, 78)),
            new Trial(
                    new Evaluation(List.of(Outcomes.character(7, "名".repeat(70_000), "𠀀", ""))),
                    new Evaluation(List.of(Outcomes.character(7, "", "𠀀", "𠀀")))));

    @TempDir
    Path project;

    @Test
    void aScorecardComesBackAsItWasKeptLast() {
        new Scorecards(project).keep(2, new Scorecard(Trial.NONE, Trial.NONE));
        new Scorecards(project).keep(2, CARD);

        assertThat(new Scorecards(project).find(2)).contains(CARD);
        assertThat(new Scorecards(project).find(1)).isEmpty();
    }

    @Test
    void aDamagedFileIsNamed() throws IOException {
        Scorecards scorecards = new Scorecards(project);
        scorecards.keep(1, CARD);
        Path file = scorecards.folder().resolve("round-1.outcomes");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 20));

        assertThatThrownBy(() -> scorecards.find(1))
                .isInstanceOf(ProjectException.class)
                .hasMessageContainingAll("round-1.outcomes", "cut short");
    }
}
