package org.bihua.studio.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.bihua.projects.evaluation.Breakdown;
import org.bihua.projects.evaluation.Evaluation;
import org.bihua.projects.evaluation.Fate;
import org.bihua.projects.evaluation.Metric;
import org.bihua.projects.evaluation.Score;

/** An evaluation for scripts to read. Figures are in percent. */
final class EvaluationJson {
    private static final int DECIMALS = 4;

    private EvaluationJson() {}

    static String of(int model, String source, Evaluation evaluation) {
        ObjectNode all =
                JsonNodeFactory.instance.objectNode().put("model", model).put("on", source);
        ArrayNode tasks = all.putArray("tasks");
        evaluation
                .tasks()
                .forEach(task -> describe(evaluation.of(task), tasks.addObject().put("task", EnumWord.of(task))));
        return all + "\n";
    }

    private static void describe(Evaluation evaluation, ObjectNode task) {
        putFigures(evaluation, task.put("lines", evaluation.lines().size()));
        ObjectNode errors = task.putObject("errors");
        for (Fate fate : evaluation.possibleErrors()) {
            evaluation
                    .share(fate)
                    .ifPresent(score ->
                            put(score, errors.putObject(EnumWord.of(fate).replace("-error", ""))));
        }
        ArrayNode writers = task.putArray("writers");
        Breakdown.writers(evaluation)
                .forEach(
                        writer -> putFigures(writer.lines(), writers.addObject().put("writer", writer.name())));
        ArrayNode characters = task.putArray("characters");
        Breakdown.characters(evaluation).forEach(each -> characters
                .addObject()
                .put("label", each.label())
                .put("glyphs", each.glyphs())
                .put("wrong", each.wrong()));
        ArrayNode pairs = task.putArray("pairs");
        Breakdown.confusions(evaluation).forEach(pair -> pairs.addObject()
                .put("label", pair.first())
                .put("read", pair.second())
                .put("times", pair.firstAsSecond())
                .put("reverse", pair.secondAsFirst()));
    }

    private static void putFigures(Evaluation evaluation, ObjectNode fields) {
        fields.put("glyphs", evaluation.glyphs());
        for (Metric metric : Metric.values()) {
            evaluation.score(metric).ifPresent(score -> put(score, fields.putObject(metric.symbol())));
        }
    }

    private static void put(Score score, ObjectNode fields) {
        fields.put("value", percent(score.value()))
                .put("low", percent(score.low()))
                .put("high", percent(score.high()))
                .put("hits", score.hits())
                .put("total", score.total())
                .put("basis", EnumWord.of(score.basis()));
    }

    private static double percent(double share) {
        return BigDecimal.valueOf(100 * share)
                .setScale(DECIMALS, RoundingMode.HALF_UP)
                .doubleValue();
    }
}
