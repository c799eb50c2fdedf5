package org.bihua.projects.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bihua.projects.datasets.Split;

/** All that a round measured. A trial is {@link Trial#NONE} where its split has no samples. */
public record Scorecard(Trial validation, Trial test) {
    public Trial on(Split split) {
        return switch (split) {
            case TRAIN -> Trial.NONE;
            case VALIDATION -> validation;
            case TEST -> test;
        };
    }

    /** The tasks that either split has samples of. */
    public List<Task> tasks() {
        return validation.model().plus(test.model()).tasks();
    }

    /** The splits that have samples of a task. */
    public List<Split> splitsWith(Task task) {
        return Stream.of(Split.values())
                .filter(split -> on(split).model().tasks().contains(task))
                .toList();
    }

    List<Result> results() {
        List<Result> results = new ArrayList<>();
        for (Task task : tasks()) {
            for (Split split : splitsWith(task)) {
                Trial trial = on(split).of(task);
                for (Metric metric : Metric.values()) {
                    trial.model()
                            .score(metric)
                            .map(score -> new Result(
                                    split,
                                    task,
                                    metric,
                                    trial.baseline().score(metric).orElseThrow(),
                                    score))
                            .ifPresent(results::add);
                }
            }
        }
        return results;
    }
}
