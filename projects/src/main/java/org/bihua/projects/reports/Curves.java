package org.bihua.projects.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.evaluation.Metric;
import org.bihua.projects.evaluation.Result;
import org.bihua.projects.evaluation.Score;
import org.bihua.projects.evaluation.Scorecards;
import org.bihua.projects.evaluation.Task;
import org.bihua.projects.rounds.Comparison;
import org.bihua.projects.rounds.HeldOut;
import org.bihua.projects.rounds.Round;
import org.bihua.projects.store.ProjectException;

/** The figures of a series of rounds. */
final class Curves {
    private final List<Entry> entries;

    Curves(List<Round> rounds, Scorecards scorecards) {
        entries = rounds.stream().map(round -> entryOf(round, scorecards)).toList();
    }

    /** It begins with the starter, as the first round that has the figure measured it. */
    Curve of(Task task, Metric metric, int lastRound) {
        List<Curve.Point> points = new ArrayList<>();
        List<Curve.Link> links = new ArrayList<>();
        for (Entry entry : entries) {
            Round round = entry.round();
            if (round.number() > lastRound) {
                break;
            }
            List<Result> results = entry.results().stream()
                    .filter(result -> result.task() == task && result.metric() == metric)
                    .toList();
            if (points.isEmpty() && round.baseline() == 0) {
                results.forEach(result -> points.add(
                        new Curve.Point(new Curve.Stop(0, 0), result.split(), result.baseline(), entry.kind())));
            }
            Optional<Curve.Stop> baseline = points.stream()
                    .map(Curve.Point::stop)
                    .filter(stop -> stop.model() == round.baseline() && entry.kind() != Curve.Kind.LEARNED)
                    .findAny();
            for (Result result : results) {
                Curve.Point point = new Curve.Point(
                        new Curve.Stop(round.number(), round.glyphs()), result.split(), result.model(), entry.kind());
                points.add(point);
                baseline.ifPresent(
                        from -> links.add(new Curve.Link(from, result.baseline().value(), point)));
            }
        }
        return new Curve(metric, points, links);
    }

    /** The task whose headline figure is nearest to what a round's totals count. */
    static Task taskOf(Comparison.Measure measure) {
        boolean lines = measure == Comparison.Measure.INK_LINES || measure == Comparison.Measure.IMAGE_LINES;
        if (measure.medium() == Medium.INK) {
            return lines ? Task.INK_LINES : Task.INK_CHARACTERS;
        }
        return lines ? Task.IMAGE_LINES : Task.IMAGE_CHARACTERS;
    }

    private static Entry entryOf(Round round, Scorecards scorecards) {
        boolean learned = round.heldOut() == HeldOut.NOTHING;
        return resultsOf(round, scorecards)
                .map(results -> new Entry(round, results, learned ? Curve.Kind.LEARNED : Curve.Kind.HELD_OUT))
                .orElseGet(() -> new Entry(
                        round,
                        round.comparisons().stream().flatMap(Curves::resultOf).toList(),
                        learned ? Curve.Kind.LEARNED : Curve.Kind.TOTALS));
    }

    private static Optional<List<Result>> resultsOf(Round round, Scorecards scorecards) {
        try {
            return scorecards.resultsOf(round.number());
        } catch (ProjectException damaged) {
            // That round's own page names the file. The others' need not fail with it.
            return Optional.empty();
        }
    }

    private static Stream<Result> resultOf(Comparison totals) {
        Task task = taskOf(totals.measure());
        return totals.characters() == 0
                ? Stream.empty()
                : Stream.of(new Result(
                        Split.VALIDATION,
                        task,
                        task.headline(),
                        bare(totals.before(), totals.characters()),
                        bare(totals.after(), totals.characters())));
    }

    private static Score bare(int right, int all) {
        double share = (double) right / all;
        return new Score(right, all, share, share, Score.Basis.SAMPLES);
    }

    private record Entry(Round round, List<Result> results, Curve.Kind kind) {}
}
