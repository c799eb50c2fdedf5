package org.bihua.engine.structure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;

/**
 * Joins the classifier's confidences with the structural verdicts, by a log-linear model over the candidates and "none
 * of these". Candidates without a reference form keep the confidence that they had.
 */
final class Fusion {
    static final Fusion USUAL = new Fusion(row(Cue::usualWeight));

    /** Holds the weights near the usual ones where there are few glyphs to fit them to. */
    private static final double RIDGE = 5;

    private final double[] weights;

    private Fusion(double[] weights) {
        this.weights = weights;
    }

    /** The candidates with their fused confidences, best first. */
    List<Candidate> fuse(List<Verdict> verdicts) {
        if (verdicts.isEmpty() || verdicts.get(0).scope() == Verdict.Scope.UNKNOWN) {
            // Structure can gather the hanzi's confidence on one of them, but can say nothing against this one.
            return verdicts.stream().map(Verdict::candidate).toList();
        }
        List<Verdict> judged = judged(verdicts);
        double[] probabilities = Softmax.probabilities(cuesOf(verdicts), weights);
        double share = 1 - confidenceOf(verdicts) + confidenceOf(judged);
        return verdicts.stream()
                .map(verdict -> judged.contains(verdict)
                        ? new Candidate(verdict.candidate().label(), share * probabilities[judged.indexOf(verdict)])
                        : verdict.candidate())
                .sorted(Comparator.comparingDouble(Candidate::confidence).reversed())
                .toList();
    }

    private static List<Verdict> judged(List<Verdict> verdicts) {
        return verdicts.stream()
                .filter(verdict -> verdict.scope() != Verdict.Scope.UNKNOWN)
                .toList();
    }

    private static double confidenceOf(List<Verdict> verdicts) {
        return verdicts.stream()
                .mapToDouble(verdict -> verdict.candidate().confidence())
                .sum();
    }

    /** A row for each judged candidate, and a last one for "none of these". */
    private static double[][] cuesOf(List<Verdict> verdicts) {
        List<Verdict> judged = judged(verdicts);
        List<double[]> rows = new ArrayList<>();
        Optional<Verdict> cheapest =
                judged.stream().filter(Verdict::isMatched).min(Comparator.comparingDouble(Verdict::cost));
        judged.forEach(verdict -> rows.add(row(cue -> cue.of(verdict, cheapest.orElse(verdict)))));
        rows.add(row(cue -> cue.ofNone(1 - confidenceOf(verdicts))));
        return rows.toArray(double[][]::new);
    }

    private static double[] row(ToDoubleFunction<Cue> value) {
        return Arrays.stream(Cue.values()).mapToDouble(value).toArray();
    }

    /** The likeliest weights for glyphs of known label. */
    static Fusion fitted(List<ClassifiedGlyph> glyphs, Function<ClassifiedGlyph, List<Verdict>> matcher) {
        List<Softmax.Choice> choices = glyphs.parallelStream()
                .filter(glyph -> Reference.of(glyph.label()).isPresent())
                .map(glyph -> choice(matcher.apply(glyph), glyph.label()))
                .toList();
        return new Fusion(Softmax.fitted(choices, USUAL.weights, RIDGE));
    }

    private static Softmax.Choice choice(List<Verdict> verdicts, String label) {
        long before = judged(verdicts).stream()
                .takeWhile(verdict -> !verdict.candidate().label().equals(label))
                .count();
        return new Softmax.Choice(cuesOf(verdicts), (int) before);
    }

    static Fusion read(BinaryInput in) throws IOException {
        double[] weights = new double[Cue.values().length];
        for (int cue = 0; cue < Cue.values().length; cue++) {
            weights[cue] = in.readDouble();
        }
        return new Fusion(weights);
    }

    void write(BinaryOutput out) throws IOException {
        for (double weight : weights) {
            out.writeDouble(weight);
        }
    }
}
