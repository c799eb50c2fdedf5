package org.bihua.engine.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bihua.engine.classify.Candidate;

/** Tries the sub-structures of a glyph's candidates, and says which one is detected and which are ruled out. */
record Detector(StructureTable table, Lessons lessons) {
    /** The log odds that one unit of cost under the threshold is worth. */
    private static final double STEEPNESS = 6;

    /** A sub-structure that is less likely than the best by these log odds is ruled out, and so is having none. */
    private static final double RULED_OUT = 3.1;

    /** Within these log odds of the best, rank decides which is detected. */
    private static final double CLOSE = 0.3;

    private static final double LEAST_CONFIDENCE = 1e-6;

    Guidance guide(Ends glyph, List<Candidate> candidates, Work work) {
        Map<SubStructure, List<Candidate>> holders = holdersByRank(candidates);
        List<Trial> trials = new ArrayList<>();
        holders.forEach((row, ofRow) -> trials.add(trial(row, ofRow, glyph, work)));
        double ofNone = logOf(
                1 - confidenceOf(holders.values().stream().flatMap(List::stream).distinct()));
        double best = trials.stream().mapToDouble(Trial::score).reduce(ofNone, Math::max);
        return new Guidance(
                trials.stream()
                        .filter(trial -> trial.score > Math.max(ofNone, best - CLOSE))
                        .filter(trial -> trial.best.cost() < lessons.threshold(trial.row.name()))
                        .findFirst(),
                trials.stream().filter(trial -> trial.score > best - RULED_OUT).toList(),
                ofNone > best - RULED_OUT);
    }

    private Trial trial(SubStructure row, List<Candidate> holders, Ends glyph, Work work) {
        List<String> labels = holders.stream().map(Candidate::label).toList();
        // The likeliest holder lends its template: trying the others as well costs more and detects no better.
        Stream<Template> dynamic = labels.stream()
                .filter(label -> table.guideOf(label).equals(Optional.of(row)))
                .limit(1)
                .map(label -> Reference.of(label).orElseThrow().cut(row).template());
        Finding best = Stream.concat(dynamic, lessons.templates(row.name(), labels).stream())
                .map(template -> template.findIn(glyph, work))
                .min(Comparator.comparingDouble(Finding::cost))
                .orElseThrow();
        double evidence = STEEPNESS * (lessons.threshold(row.name()) - best.cost());
        return new Trial(row, labels, best, logOf(confidenceOf(holders.stream())) + evidence);
    }

    private Map<SubStructure, List<Candidate>> holdersByRank(List<Candidate> candidates) {
        Map<SubStructure, List<Candidate>> holders = new TreeMap<>(Comparator.comparingInt(SubStructure::rank));
        for (Candidate candidate : candidates) {
            Set<SubStructure> rows = new HashSet<>();
            table.guideOf(candidate.label()).ifPresent(rows::add);
            lessons.namesIn(candidate.label()).forEach(name -> table.row(name).ifPresent(rows::add));
            rows.forEach(row ->
                    holders.computeIfAbsent(row, key -> new ArrayList<>()).add(candidate));
        }
        return holders;
    }

    private static double confidenceOf(Stream<Candidate> candidates) {
        return candidates.mapToDouble(Candidate::confidence).sum();
    }

    private static double logOf(double confidence) {
        return Math.log(Math.max(LEAST_CONFIDENCE, confidence));
    }

    /**
     * One sub-structure tried on a glyph.
     *
     * @param holders the candidates that hold it
     * @param score the log confidence in those candidates, plus the evidence of the best template
     */
    record Trial(SubStructure row, List<String> holders, Finding best, double score) {}

    /** The detected sub-structure, all those that are not ruled out, and whether the glyph may have none. */
    record Guidance(Optional<Trial> detection, List<Trial> open, boolean mayHoldNone) {
        /** Whether all but one sub-structure are ruled out. */
        boolean isSettled() {
            return open.size() == 1 && !mayHoldNone;
        }
    }
}
