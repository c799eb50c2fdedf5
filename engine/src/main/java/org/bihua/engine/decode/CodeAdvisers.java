package org.bihua.engine.decode;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.strokecode.CodeCandidate;
import org.bihua.engine.strokecode.CodeReader;
import org.bihua.engine.support.Internal;

/** The two ways in which stroke codes have a say. */
@Internal
public final class CodeAdvisers {
    /** How many times likelier a candidate becomes if its stroke code is sure of it. */
    private static final double SURE_ODDS = 20;

    private CodeAdvisers() {}

    /** The code alone decides, and may reject. */
    public static Adviser deciding(CodeReader reader) {
        return (handwriting, glyph, candidates) -> reader.read(handwriting, glyph).stream()
                .map(match -> new Candidate(match.label(), match.confidence()))
                .toList();
    }

    /** The code shifts confidence among the classifier's candidates. */
    public static Adviser voting(CodeReader reader) {
        return (handwriting, glyph, candidates) -> {
            Map<String, Double> votes = reader.read(handwriting, glyph).stream()
                    .collect(Collectors.toMap(CodeCandidate::label, CodeCandidate::confidence, Math::max));
            List<Candidate> raised = candidates.stream()
                    .map(candidate -> scaled(candidate, 1 + SURE_ODDS * votes.getOrDefault(candidate.label(), 0.0)))
                    .sorted(Comparator.comparingDouble(Candidate::confidence).reversed())
                    .toList();
            double total = 1 - sumOf(candidates) + sumOf(raised);
            return raised.stream()
                    .map(candidate -> scaled(candidate, 1 / total))
                    .toList();
        };
    }

    private static Candidate scaled(Candidate candidate, double factor) {
        return new Candidate(candidate.label(), factor * candidate.confidence());
    }

    private static double sumOf(List<Candidate> candidates) {
        return candidates.stream().mapToDouble(Candidate::confidence).sum();
    }
}
