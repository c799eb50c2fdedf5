package org.bihua.engine.structure;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;

/**
 * Joins the classifier's confidences with the structural verdicts, by a log-linear model over the candidates and "none
 * of these". Candidates without a reference form keep the confidence that they had.
 */
@SuppressWarnings("EnumOrdinal")
final class Fusion {
    static final Fusion USUAL = new Fusion(
            Arrays.stream(Cue.values()).mapToDouble(cue -> cue.usualWeight).toArray());

    private static final int CUES = Cue.values().length;
    private static final double LEAST_CONFIDENCE = 1e-9;

    /** Holds the weights near the usual ones where there are few glyphs to fit them to. */
    private static final double RIDGE = 5;

    private final double[] weights;

    private Fusion(double[] weights) {
        this.weights = weights;
    }

    /** The candidates with their fused confidences, best first. */
    List<Candidate> fuse(List<Verdict> verdicts) {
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
        double least = judged.stream()
                .filter(Verdict::isMatched)
                .mapToDouble(Verdict::cost)
                .min()
                .orElse(0);
        double[][] cues = new double[judged.size() + 1][CUES];
        for (int i = 0; i < judged.size(); i++) {
            Verdict verdict = judged.get(i);
            double[] row = cues[i];
            row[Cue.CLASSIFIER.ordinal()] = logOf(verdict.candidate().confidence());
            row[Cue.of(verdict.scope()).ordinal()] = 1;
            if (verdict.isMatched()) {
                row[Cue.LEAST_COST.ordinal()] = least;
                row[Cue.FURTHER_COST.ordinal()] = verdict.cost() - least;
            }
        }
        cues[judged.size()][Cue.CLASSIFIER.ordinal()] = logOf(1 - confidenceOf(verdicts));
        return cues;
    }

    private static double logOf(double confidence) {
        return Math.log(Math.max(confidence, LEAST_CONFIDENCE));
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
        double[] weights = new double[CUES];
        for (int cue = 0; cue < CUES; cue++) {
            weights[cue] = in.readDouble();
        }
        return new Fusion(weights);
    }

    void write(BinaryOutput out) throws IOException {
        for (double weight : weights) {
            out.writeDouble(weight);
        }
    }

    /** What is weighed, in the order in which the weights are stored. */
    private enum Cue {
        /** The logarithm of the classifier's confidence. */
        CLASSIFIER(0.75),
        PASSED_OVER(-1.3),
        WHOLE(3.2),
        HALVES(3.2),
        REMAINDER(3.2),
        /** The cost of the candidate that matches best. */
        LEAST_COST(-0.06),
        /** How much more this one costs. */
        FURTHER_COST(-1.1);

        private final double usualWeight;

        Cue(double usualWeight) {
            this.usualWeight = usualWeight;
        }

        static Cue of(Verdict.Scope scope) {
            return switch (scope) {
                case WHOLE -> WHOLE;
                case HALVES -> HALVES;
                case REMAINDER -> REMAINDER;
                case PASSED_OVER, UNKNOWN -> PASSED_OVER;
            };
        }
    }
}
