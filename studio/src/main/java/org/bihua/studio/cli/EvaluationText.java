package org.bihua.studio.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bihua.projects.evaluation.Breakdown;
import org.bihua.projects.evaluation.Evaluation;
import org.bihua.projects.evaluation.Metric;
import org.bihua.projects.evaluation.Score;
import org.bihua.projects.evaluation.Task;
import org.bihua.projects.reports.Wording;

/** An evaluation for people to read. */
final class EvaluationText {
    private static final int WORST = 8;
    private static final Wording WORDS = new Wording(Locale.ENGLISH);

    private final StringBuilder text = new StringBuilder();

    private EvaluationText() {}

    static String of(int model, String source, Evaluation evaluation) {
        EvaluationText page = new EvaluationText();
        page.line(WORDS.model(model) + ", on the " + source + (source.equals("files") ? "" : " split"));
        evaluation.tasks().forEach(task -> page.add(task, evaluation.of(task)));
        return page.text.toString();
    }

    private void add(Task task, Evaluation evaluation) {
        line("");
        line(WORDS.name(task) + ": " + WORDS.extent(task, evaluation));
        for (Metric metric : Metric.values()) {
            evaluation.score(metric).ifPresent(score -> figure(metric.symbol(), score));
        }
        if (task.lines()) {
            evaluation.possibleErrors().forEach(fate -> evaluation
                    .share(fate)
                    .ifPresent(score -> figure(EnumWord.of(fate).replace('-', ' ') + "s", score)));
        }
        if (evaluation.writers() > 1) {
            worst(
                    "hardest writers",
                    Breakdown.writers(evaluation).stream()
                            .map(writer -> WORDS.writer(writer.name())
                                    + writer.lines()
                                            .score(task.headline())
                                            .map(score -> String.format(Locale.ROOT, " (%.2f)", 100 * score.value()))
                                            .orElse("")));
        }
        worst(
                "most misread",
                Breakdown.characters(evaluation).stream()
                        .filter(each -> each.wrong() > 0)
                        .map(each -> each.label() + " " + each.wrong() + "/" + each.glyphs()));
        worst(
                "most confused",
                Breakdown.confusions(evaluation).stream()
                        .map(pair -> pair.first() + pair.second() + " " + pair.glyphs()));
    }

    private void figure(String name, Score score) {
        line(String.format(
                Locale.ROOT,
                "  %-20s %6.2f  (%.2f to %.2f)",
                name,
                100 * score.value(),
                100 * score.low(),
                100 * score.high()));
    }

    private void worst(String name, Stream<String> entries) {
        List<String> first = entries.limit(WORST).toList();
        if (!first.isEmpty()) {
            line(String.format(Locale.ROOT, "  %-20s %s", name, String.join(", ", first)));
        }
    }

    /** A writer's name must not be able to send escape codes to the terminal. */
    private void line(String line) {
        text.append(line.replaceAll("\\p{Cc}", "?")).append(System.lineSeparator());
    }
}
