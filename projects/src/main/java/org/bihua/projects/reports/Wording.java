package org.bihua.projects.reports;

import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.evaluation.Evaluation;
import org.bihua.projects.evaluation.Score;
import org.bihua.projects.evaluation.Task;
import org.bihua.projects.rounds.Round;

/** The words and the numbers of a report, in English or Simplified Chinese. */
public record Wording(Locale locale) {
    private static final double ALMOST_ALL = 0.999;

    public String get(String key, Object... arguments) {
        ResourceBundle.Control exactly =
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);
        String pattern = ResourceBundle.getBundle("org.bihua.projects.reports.words", locale, exactly)
                .getString(key);
        return new MessageFormat(pattern, locale).format(arguments);
    }

    /** The name of a task, a metric, a fate or a split. */
    public String name(Enum<?> constant, Object... arguments) {
        return get(keyOf(constant), arguments);
    }

    public String meaning(Enum<?> constant) {
        return get(keyOf(constant) + ".meaning");
    }

    public String model(int number) {
        return number == 0 ? get("starter") : get("model", String.valueOf(number));
    }

    public String writer(String name) {
        return name.isEmpty() ? get("writer.unknown") : name;
    }

    /** What became of a round's model. Those for ink and for images take over apart. */
    public String verdict(Round round) {
        List<Medium> taken =
                Stream.of(Medium.values()).filter(round::activatedFor).toList();
        String key =
                switch (taken.size()) {
                    case 0 -> round.noWorse() ? "aside" : "worse";
                    case 1 -> taken.contains(Medium.INK) ? "ink" : "image";
                    default -> "all";
                };
        return get("verdict." + key, model(round.number()), model(round.baseline()));
    }

    /** How much was scored, and what the intervals therefore mean. */
    public String extent(Task task, Evaluation scored) {
        Score.Basis basis = scored.score(task.headline()).map(Score::basis).orElse(Score.Basis.SAMPLES);
        String count = get(
                task.lines() ? "count.lines" : "count",
                scored.glyphs(),
                scored.lines().size());
        return get("extent", count, scored.writers(), meaning(basis));
    }

    /** With one decimal, and 100% only if nothing is missing. */
    public static String percent(double share) {
        return decimal(share < 1 ? Math.min(share, ALMOST_ALL) : share) + "%";
    }

    public String interval(Score score) {
        return get("interval", decimal(score.low()), decimal(score.high()));
    }

    /** A difference in points, with the reach of its interval. */
    static String change(Score gain) {
        String points = decimal(gain.value());
        double reach = Math.max(gain.high() - gain.value(), gain.value() - gain.low());
        return (gain.value() > 0 ? "+" : "") + points + " ± " + decimal(Math.min(1, reach));
    }

    private static String decimal(double share) {
        // Rounded first, so that no minus sign stands before a zero.
        return String.format(Locale.ROOT, "%.1f", Math.round(1000 * share) / 10.0)
                .replace('-', '−');
    }

    private static String keyOf(Enum<?> constant) {
        return (constant.getDeclaringClass().getSimpleName() + "." + constant.name())
                .toLowerCase(Locale.ROOT)
                .replace('_', '-');
    }
}
