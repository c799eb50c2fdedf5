package org.bihua.projects.rounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.bihua.engine.Recognizer;
import org.bihua.engine.network.Network;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.datasets.Dataset;
import org.bihua.projects.evaluation.Evaluation;
import org.bihua.projects.evaluation.Evaluator;
import org.bihua.projects.evaluation.GroundTruth;
import org.bihua.projects.evaluation.Metric;
import org.bihua.projects.evaluation.Scorecard;
import org.bihua.projects.evaluation.Trial;

/** The samples that a round scores. */
record Exam(List<GroundTruth> validation, List<GroundTruth> test) {
    static Exam of(Dataset dataset, long[] validation, long[] test) {
        return new Exam(truthsOf(dataset, validation), truthsOf(dataset, test));
    }

    /** The network's name, if it has a say here. It has none on single characters of ink, and so is not loaded. */
    String sayOf(Network network) {
        boolean asked = Stream.concat(validation.stream(), test.stream())
                .anyMatch(truth -> truth.handwriting().medium() == Medium.IMAGE
                        || truth.lines().stream().anyMatch(line -> line.place().layout() != Layout.CHARACTER));
        return asked && network.isAvailable() ? network.name() : "";
    }

    /** Scores two models. What the baseline is {@code known} to have read, it does not read again. */
    Scorecard set(Recognizer baseline, Evaluation known, Recognizer model, DoubleConsumer progress) {
        return new Scorecard(
                trial(validation, baseline, known, model, done -> progress.accept(done / 2)),
                trial(test, baseline, known, model, done -> progress.accept((1 + done) / 2)));
    }

    static List<Comparison> comparisonsIn(Trial trial) {
        return Arrays.stream(Comparison.Measure.values())
                .flatMap(measure -> compare(trial.of(measure.medium()), measure).stream())
                .toList();
    }

    private static Optional<Comparison> compare(Trial trial, Comparison.Measure measure) {
        Metric metric =
                switch (measure) {
                    case INK_GLYPHS, IMAGE_GLYPHS -> Metric.TOP_1;
                    case INK_LINES, IMAGE_LINES -> Metric.CR;
                };
        return trial.baseline().score(metric).flatMap(before -> trial.model()
                .score(metric)
                .map(after -> new Comparison(measure, (int) after.total(), (int) before.hits(), (int) after.hits())));
    }

    private static Trial trial(
            List<GroundTruth> samples,
            Recognizer baseline,
            Evaluation known,
            Recognizer model,
            DoubleConsumer progress) {
        return new Trial(
                Evaluator.evaluate(baseline, samples, known, done -> progress.accept(done / 2)),
                Evaluator.evaluate(model, samples, done -> progress.accept((1 + done) / 2)));
    }

    private static List<GroundTruth> truthsOf(Dataset dataset, long[] ids) {
        List<GroundTruth> truths = new ArrayList<>();
        dataset.forEach(
                ids,
                (member, sample) -> truths.add(GroundTruth.of(
                        member.id(),
                        member.writer(),
                        sample.handwriting(),
                        member.annotation().forTraining())));
        return truths;
    }
}
