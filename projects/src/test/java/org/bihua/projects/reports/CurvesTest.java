package org.bihua.projects.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bihua.projects.evaluation.Outcomes.writers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.evaluation.Metric;
import org.bihua.projects.evaluation.Scorecard;
import org.bihua.projects.evaluation.Scorecards;
import org.bihua.projects.evaluation.Task;
import org.bihua.projects.evaluation.Trial;
import org.bihua.projects.rounds.Comparison;
import org.bihua.projects.rounds.HeldOut;
import org.bihua.projects.rounds.Round;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CurvesTest {
    @TempDir
    Path project;

    @Test
    void aLineJoinsTwoModelsOnTheSameHeldOutSamples() throws IOException {
        Scorecards scorecards = new Scorecards(project);
        Trial trial = new Trial(writers(70, 80, 75), writers(80, 90, 85));
        scorecards.keep(2, new Scorecard(trial, Trial.NONE));
        scorecards.keep(3, new Scorecard(trial, trial));
        Files.writeString(scorecards.folder().resolve("round-4.outcomes"), "damaged");
        Curves curves = new Curves(
                List.of(
                        round(1, HeldOut.WRITERS),
                        round(2, HeldOut.NOTHING),
                        round(3, HeldOut.WRITERS),
                        round(4, HeldOut.WRITERS)),
                scorecards);

        Curve curve = curves.of(Task.INK_CHARACTERS, Metric.TOP_1, 4);

        assertThat(curve.points())
                .extracting(point -> point.stop().model(), Curve.Point::split, Curve.Point::kind, point -> point.score()
                        .value())
                .containsExactly(
                        tuple(0, Split.VALIDATION, Curve.Kind.TOTALS, 0.5),
                        tuple(1, Split.VALIDATION, Curve.Kind.TOTALS, 0.6),
                        tuple(2, Split.VALIDATION, Curve.Kind.LEARNED, 0.85),
                        tuple(3, Split.VALIDATION, Curve.Kind.HELD_OUT, 0.85),
                        tuple(3, Split.TEST, Curve.Kind.HELD_OUT, 0.85),
                        tuple(4, Split.VALIDATION, Curve.Kind.TOTALS, 0.6));
        assertThat(curve.links())
                .extracting(link -> link.from().model(), Curve.Link::before, link -> link.to()
                        .stop()
                        .model())
                .containsExactly(tuple(0, 0.5, 1), tuple(2, 0.75, 3), tuple(2, 0.75, 3), tuple(3, 0.5, 4));
        assertThat(curve.ticks()).containsExactly(50, 60, 70, 80, 90, 100);
        assertThat(curve.stops(2)).extracting(Curve.Stop::model).containsExactly(1, 4);
        assertThat(curves.of(Task.INK_CHARACTERS, Metric.TOP_1, 1).points()).hasSize(2);
    }

    private static Round round(int number, HeldOut heldOut) {
        List<Comparison> totals = List.of(new Comparison(Comparison.Measure.INK_GLYPHS, 100, 50, 60));
        return new Round(number, Instant.EPOCH, Duration.ZERO, 1000L * number, heldOut, number - 1, totals, true);
    }
}
