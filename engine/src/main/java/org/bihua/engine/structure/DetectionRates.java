package org.bihua.engine.structure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.support.Internal;

/**
 * How well sub-structures are found in labelled ink, as shares from 0 to 1.
 *
 * @param recall of the glyphs that have a guide, the share in which it is detected without the label
 * @param precision of those detections, the share that are the glyph's guide
 * @param dynamic where the candidates offer the right sub-structure and another, how often the right one has the
 *     cheapest dynamic template; no threshold comes into it
 * @param fixed the same with one fixed template for each sub-structure
 */
@Internal
public record DetectionRates(double recall, double precision, double dynamic, double fixed) {
    static DetectionRates of(StructureModel model, List<ClassifiedGlyph> glyphs) {
        StructureTable table = model.table();
        List<Outcome> outcomes = glyphs.parallelStream()
                .map(glyph -> new Outcome(
                        table.guideOf(glyph.label()).map(SubStructure::name),
                        model.detect(glyph.ink(), glyph.region(), glyph.candidates())
                                .map(DetectedPart::name)))
                .toList();
        List<Contest> contests = glyphs.stream()
                .flatMap(glyph -> Contest.of(glyph, table).stream())
                .toList();
        Map<SubStructure, Template> fixed = FixedTemplates.of(table);
        return new DetectionRates(
                Comparison.share(
                        outcomes.stream().filter(one -> one.held.isPresent()).toList(), Outcome::isRight),
                Comparison.share(
                        outcomes.stream().filter(one -> one.found.isPresent()).toList(), Outcome::isRight),
                Comparison.share(contests, contest -> contest.isWonWith(contest.offered)),
                Comparison.share(contests, contest -> contest.isWonWith(fixed)));
    }

    String report() {
        return String.format(
                Locale.ROOT,
                "recall %.1f%%, precision %.1f%%; among rivals, dynamic templates %.1f%%, fixed %.1f%%",
                100 * recall,
                100 * precision,
                100 * dynamic,
                100 * fixed);
    }

    private record Outcome(Optional<String> held, Optional<String> found) {
        boolean isRight() {
            return held.equals(found);
        }
    }

    /** A glyph's guide among rivals, each with the template of its likeliest holder. */
    private record Contest(ClassifiedGlyph glyph, SubStructure right, Map<SubStructure, Template> offered) {
        static Optional<Contest> of(ClassifiedGlyph glyph, StructureTable table) {
            Map<SubStructure, Template> offered = new LinkedHashMap<>();
            for (Candidate candidate : glyph.candidates()) {
                table.guideOf(candidate.label())
                        .ifPresent(row -> offered.putIfAbsent(
                                row,
                                Reference.of(candidate.label())
                                        .orElseThrow()
                                        .cut(row)
                                        .template()));
            }
            return table.guideOf(glyph.label())
                    .filter(right -> offered.containsKey(right) && offered.size() > 1)
                    .map(right -> new Contest(glyph, right, offered));
        }

        boolean isWonWith(Map<SubStructure, Template> templates) {
            Ends ends = new Ends(Chain.of(glyph.ink(), glyph.region()));
            ToDoubleFunction<SubStructure> cost = row -> Objects.requireNonNull(templates.get(row))
                    .findIn(ends, new Work())
                    .cost();
            double own = cost.applyAsDouble(right);
            return offered.keySet().stream().allMatch(row -> row.equals(right) || cost.applyAsDouble(row) > own);
        }
    }
}
