package org.bihua.projects.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bihua.engine.Recognizer;
import org.bihua.engine.sample.Medium;

/** Two models on the same samples. */
public record Trial(Evaluation baseline, Evaluation model) {
    public static final Trial NONE = new Trial(Evaluation.EMPTY, Evaluation.EMPTY);

    public Trial {
        if (baseline.lines().size() != model.lines().size() || baseline.glyphs() != model.glyphs()) {
            throw new IllegalArgumentException("the two models were scored on different samples");
        }
    }

    /** Scores both, as {@link Evaluator#evaluate} does one. */
    public static Trial run(Recognizer baseline, Recognizer model, List<GroundTruth> samples, DoubleConsumer progress) {
        return new Trial(
                Evaluator.evaluate(baseline, samples, done -> progress.accept(done / 2)),
                Evaluator.evaluate(model, samples, done -> progress.accept((1 + done) / 2)));
    }

    public Trial of(Task task) {
        return new Trial(baseline.of(task), model.of(task));
    }

    public Trial of(Medium medium) {
        return new Trial(baseline.of(medium), model.of(medium));
    }

    /**
     * By how much the model is better. The interval is of the difference line by line, so it can exclude 0 where the
     * two models' own intervals overlap.
     */
    public Optional<Score> gain(Metric metric) {
        Tally tally = new Tally();
        double before = baseline.score(metric).map(Score::value).orElse(0.0);
        for (int i = 0; i < model.lines().size(); i++) {
            LineOutcome old = baseline.lines().get(i);
            LineOutcome now = model.lines().get(i);
            if (metric.appliesTo(now)) {
                // Only segF has a total that depends on the reading. This puts the baseline's hits on the model's.
                double oldHits = metric.hitsIn(old) + before * (metric.totalIn(now) - metric.totalIn(old));
                tally.add(now, metric.hitsIn(now) - oldHits, metric.totalIn(now));
            }
        }
        return tally.difference();
    }

    /** The glyphs that the baseline got wrong and the model gets right. */
    public List<Excerpt> fixed() {
        return changedTo(true);
    }

    /** The glyphs that the baseline got right and the model gets wrong. */
    public List<Excerpt> broken() {
        return changedTo(false);
    }

    private List<Excerpt> changedTo(boolean right) {
        return IntStream.range(0, model.lines().size())
                .mapToObj(i -> changes(baseline.lines().get(i), model.lines().get(i), right))
                .filter(excerpt -> !excerpt.marked().isEmpty())
                .toList();
    }

    private static Excerpt changes(LineOutcome old, LineOutcome now, boolean right) {
        IntPredicate changed =
                i -> now.glyphs().get(i).right() == right && old.glyphs().get(i).right() != right;
        return new Excerpt(now, Excerpt.indicesIn(now, changed), old);
    }
}
