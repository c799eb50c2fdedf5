package org.bihua.projects.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bihua.engine.sample.Medium;

/** How one recognizer read some labelled samples, glyph by glyph. All figures follow from this. */
public record Evaluation(List<LineOutcome> lines) {
    public static final Evaluation EMPTY = new Evaluation(List.of());

    public Evaluation {
        lines = List.copyOf(lines);
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    public List<Task> tasks() {
        return lines.stream().map(LineOutcome::task).distinct().sorted().toList();
    }

    public Evaluation of(Task task) {
        return having(line -> line.task() == task);
    }

    public Evaluation of(Medium medium) {
        return having(line -> line.task().medium() == medium);
    }

    public Evaluation plus(Evaluation other) {
        return new Evaluation(
                Stream.concat(lines.stream(), other.lines.stream()).toList());
    }

    public int glyphs() {
        return lines.stream().mapToInt(line -> line.glyphs().size()).sum();
    }

    /** How many writers are known by name. */
    public int writers() {
        return (int) lines.stream()
                .map(LineOutcome::writer)
                .filter(writer -> !writer.isEmpty())
                .distinct()
                .count();
    }

    /** The figure, if any line has what it takes. */
    public Optional<Score> score(Metric metric) {
        Tally tally = new Tally();
        having(metric::appliesTo).lines.forEach(line -> tally.add(line, metric.hitsIn(line), metric.totalIn(line)));
        return tally.share();
    }

    /** The share of the true glyphs that met a fate. */
    public Optional<Score> share(Fate fate) {
        Tally tally = new Tally();
        lines.forEach(line -> tally.add(
                line, line.count(glyph -> glyph.fate() == fate), line.glyphs().size()));
        return tally.share();
    }

    /** The kinds of error that can be told apart in these lines. */
    public List<Fate> possibleErrors() {
        return Stream.of(Fate.values())
                .filter(fate -> lines.stream().anyMatch(line -> switch (fate) {
                    case RIGHT -> false;
                    case SEGMENTATION_ERROR -> line.placed() && line.task().lines();
                    case CLASSIFIER_ERROR -> line.placed();
                    case UNEXPLAINED_ERROR -> !line.placed();
                }))
                .toList();
    }

    /** The lines that keep a figure below 100%. */
    public List<Excerpt> misses(Metric metric) {
        return lines.stream()
                .filter(line -> metric.appliesTo(line) && metric.hitsIn(line) < metric.totalIn(line))
                .map(line -> Excerpt.of(line, glyph -> !metric.passes(glyph)))
                .toList();
    }

    public List<Excerpt> with(Fate fate) {
        return where(glyph -> glyph.fate() == fate);
    }

    /** The lines that hold such glyphs. */
    public List<Excerpt> where(Predicate<GlyphOutcome> wanted) {
        return lines.stream()
                .map(line -> Excerpt.of(line, wanted))
                .filter(excerpt -> !excerpt.marked().isEmpty())
                .toList();
    }

    private Evaluation having(Predicate<LineOutcome> wanted) {
        return new Evaluation(lines.stream().filter(wanted).toList());
    }
}
