package org.bihua.projects.reports;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bihua.projects.evaluation.Breakdown;
import org.bihua.projects.evaluation.Evaluation;
import org.bihua.projects.evaluation.Excerpt;
import org.bihua.projects.evaluation.GlyphOutcome;
import org.bihua.projects.evaluation.Metric;
import org.bihua.projects.evaluation.Score;
import org.bihua.projects.evaluation.Trial;
import org.bihua.projects.reports.Table.Cell;
import org.bihua.projects.reports.Table.Column;
import org.bihua.projects.reports.Table.Kind;
import org.bihua.projects.reports.Table.Row;

/** The tables that a trial is broken down into. */
record Breakdowns(Trial trial, Wording words) {
    private static final int RIVALS = 3;

    List<Table> tables(Metric headline) {
        return List.of(writers(headline), characters(), pairs());
    }

    Table needs(List<LabelNeed> needs) {
        return table(
                "needs",
                List.of(
                        column("character", Kind.CHARACTERS),
                        column("wrong", Kind.NUMBER),
                        column("confirmed", Kind.NUMBER),
                        column("waiting", Kind.NUMBER)),
                needs.stream()
                        .map(need -> new Row(
                                List.of(
                                        Cell.of(need.label()),
                                        fraction(need.wrong(), need.scored()),
                                        number(need.confirmed()),
                                        number(need.waiting())),
                                () -> glyphsOf(need.label())))
                        .toList());
    }

    private Table writers(Metric headline) {
        Map<String, Evaluation> before = Breakdown.writers(trial.baseline()).stream()
                .collect(Collectors.toMap(Breakdown.OfWriter::name, Breakdown.OfWriter::lines));
        return table(
                "writers",
                List.of(
                        column("writer", Kind.TEXT),
                        column("wrong", Kind.NUMBER),
                        column("before", Kind.NUMBER),
                        column("after", Kind.NUMBER)),
                Breakdown.writers(trial.model()).stream()
                        .map(writer -> new Row(
                                List.of(
                                        Cell.of(words.writer(writer.name())),
                                        fraction(writer.wrong(), writer.lines().glyphs()),
                                        share(headline, before.getOrDefault(writer.name(), Evaluation.EMPTY)),
                                        share(headline, writer.lines())),
                                () -> new Evidence(
                                        words.get("writer.title", words.writer(writer.name())),
                                        writer.lines().where(glyph -> !glyph.right()))))
                        .toList(),
                words.name(headline));
    }

    private Table characters() {
        return table(
                "characters",
                List.of(
                        column("character", Kind.CHARACTERS),
                        column("taken-for", Kind.CHARACTERS),
                        column("wrong", Kind.NUMBER)),
                Breakdown.characters(trial.model()).stream()
                        .map(each -> new Row(
                                List.of(Cell.of(each.label()), rivalsOf(each), fraction(each.wrong(), each.glyphs())),
                                () -> glyphsOf(each.label())))
                        .toList());
    }

    private static Cell rivalsOf(Breakdown.OfCharacter character) {
        String rivals = character.takenFor().stream().limit(RIVALS).collect(Collectors.joining(" "));
        return Cell.of(rivals.isEmpty() && character.wrong() > 0 ? "–" : rivals);
    }

    private Table pairs() {
        return table(
                "pairs",
                List.of(column("pair", Kind.CHARACTERS), column("forth", Kind.NUMBER), column("back", Kind.NUMBER)),
                Breakdown.confusions(trial.model()).stream()
                        .map(pair -> new Row(
                                List.of(
                                        Cell.of(pair.first() + " → " + pair.second()),
                                        number(pair.firstAsSecond()),
                                        number(pair.secondAsFirst())),
                                () -> new Evidence(
                                        words.get("pair.title", pair.first(), pair.second()),
                                        trial.model().where(pair::holds))))
                        .toList());
    }

    /** The wrong ones first, and then the right ones to compare them with. */
    private Evidence glyphsOf(String label) {
        List<Excerpt> excerpts = trial.model().where(glyph -> glyph.label().equals(label)).stream()
                .sorted(comparing(excerpt -> excerpt.glyphs().stream().allMatch(GlyphOutcome::right)))
                .toList();
        return new Evidence(words.get("character.title", label), excerpts, false, Optional.of(label));
    }

    private Table table(String id, List<Column> columns, List<Row> rows, Object... inHint) {
        return new Table(id, words.get(id), words.get(id + ".hint", inHint), columns, rows);
    }

    private Column column(String name, Kind kind) {
        return new Column(words.get("column." + name), kind);
    }

    private Cell share(Metric metric, Evaluation evaluation) {
        return evaluation
                .score(metric)
                .map(Score::value)
                .map(share -> new Cell(Wording.percent(share), share))
                .orElse(Cell.of("–"));
    }

    private Cell number(int count) {
        return new Cell(words.get("number", count), count);
    }

    private Cell fraction(int part, int whole) {
        return whole == 0 ? new Cell("–", -1) : new Cell(words.get("fraction", part, whole), part);
    }
}
