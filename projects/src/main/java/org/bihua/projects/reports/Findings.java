package org.bihua.projects.reports;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bihua.projects.evaluation.Fate;
import org.bihua.projects.evaluation.Metric;
import org.bihua.projects.evaluation.Score;
import org.bihua.projects.evaluation.Task;
import org.bihua.projects.evaluation.Trial;

/**
 * What a round found for one task in one split.
 *
 * @param extent how much was scored, and what the intervals therefore mean
 * @param causes those of the kinds of error that the task can have
 */
public record Findings(
        int glyphs,
        String extent,
        List<Figure> figures,
        List<Cause> causes,
        Evidence fixed,
        Evidence broken,
        List<Table> tables) {

    static Findings of(Trial trial, Task task, Wording words) {
        return new Findings(
                trial.model().glyphs(),
                words.extent(task, trial.model()),
                Stream.of(Metric.values())
                        .flatMap(metric -> figureOf(trial, metric, words).stream())
                        .toList(),
                trial.model().possibleErrors().stream()
                        .map(fate -> causeOf(trial, fate, words))
                        .toList(),
                new Evidence(words.get("fixed.title"), trial.fixed()),
                new Evidence(words.get("broken.title"), trial.broken()),
                new Breakdowns(trial, words).tables(task.headline()));
    }

    private static Optional<Figure> figureOf(Trial trial, Metric metric, Wording words) {
        return trial.model().score(metric).map(score -> {
            Score gain = trial.gain(metric).orElseThrow();
            return new Figure(
                    metric,
                    Wording.percent(score.value()),
                    words.interval(score),
                    Wording.change(gain),
                    gain.low() > 0 ? Trend.BETTER : gain.high() < 0 ? Trend.WORSE : Trend.UNCLEAR,
                    new Evidence(
                            words.get("misses.title", words.name(metric)),
                            trial.model().misses(metric),
                            metric == Metric.TOP_1 || metric == Metric.TOP_10,
                            Optional.empty()));
        });
    }

    private static Cause causeOf(Trial trial, Fate fate, Wording words) {
        return new Cause(
                fate,
                trial.baseline().share(fate).orElseThrow().value(),
                trial.model().share(fate).orElseThrow().value(),
                new Evidence(words.name(fate), trial.model().with(fate)));
    }

    /** The length that stands for a full bar among the causes. */
    public double largestCause() {
        return causes.stream()
                .mapToDouble(cause -> Math.max(cause.before(), cause.share()))
                .reduce(Double.MIN_NORMAL, Math::max);
    }

    /** A metric with its interval, its change since the baseline, and its misses. */
    public record Figure(Metric metric, String value, String interval, String change, Trend trend, Evidence misses) {}

    /** Whether the interval of a change lies all on one side of 0. */
    public enum Trend {
        BETTER,
        WORSE,
        UNCLEAR
    }

    /** The share of all glyphs that the baseline and the model lose to one kind of error. */
    public record Cause(Fate fate, double before, double share, Evidence errors) {
        public String shares() {
            return Wording.percent(before) + " → " + Wording.percent(share);
        }
    }
}
