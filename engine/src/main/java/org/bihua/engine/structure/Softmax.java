package org.bihua.engine.structure;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A log-linear model of one choice among several options, each of which is a row of cues. */
final class Softmax {
    private static final int MOST_STEPS = 50;
    private static final double SETTLED = 1e-4;

    private Softmax() {}

    static double[] probabilities(double[][] options, double[] weights) {
        double[] scores = new double[options.length];
        for (int option = 0; option < options.length; option++) {
            for (int cue = 0; cue < weights.length; cue++) {
                scores[option] += weights[cue] * options[option][cue];
            }
        }
        double best = Arrays.stream(scores).max().orElseThrow();
        double[] odds =
                Arrays.stream(scores).map(score -> Math.exp(score - best)).toArray();
        double total = Arrays.stream(odds).sum();
        return Arrays.stream(odds).map(value -> value / total).toArray();
    }

    /** The likeliest weights under a Gaussian prior of this precision, by Newton's method with halved steps. */
    static double[] fitted(List<Choice> choices, double[] prior, double precision) {
        double[] weights = prior;
        Slope slope = slopeAt(weights, choices, prior, precision);
        double reach = 1;
        for (int step = 0; step < MOST_STEPS; step++) {
            DMatrixRMaj move = new DMatrixRMaj(prior.length, 1);
            CommonOps_DDRM.solve(slope.curvature, slope.gradient, move);
            double[] tried = weights.clone();
            for (int cue = 0; cue < tried.length; cue++) {
                tried[cue] -= reach * move.get(cue);
            }
            Slope there = slopeAt(tried, choices, prior, precision);
            if (Math.abs(there.loss - slope.loss) < SETTLED) {
                break;
            }
            if (there.loss < slope.loss) {
                weights = tried;
                slope = there;
                reach = 1;
            } else {
                reach /= 2;
            }
        }
        return weights;
    }

    private static Slope slopeAt(double[] weights, List<Choice> choices, double[] prior, double precision) {
        int cues = weights.length;
        double loss = 0;
        DMatrixRMaj gradient = new DMatrixRMaj(cues, 1);
        DMatrixRMaj curvature = new DMatrixRMaj(cues, cues);
        for (int cue = 0; cue < cues; cue++) {
            double offset = weights[cue] - prior[cue];
            loss += precision * offset * offset / 2;
            gradient.set(cue, precision * offset);
            curvature.set(cue, cue, precision);
        }
        for (Choice choice : choices) {
            double[] probabilities = probabilities(choice.options, weights);
            loss -= Math.log(probabilities[choice.right]);
            double[] mean = new double[cues];
            for (int cue = 0; cue < cues; cue++) {
                for (int option = 0; option < probabilities.length; option++) {
                    mean[cue] += probabilities[option] * choice.options[option][cue];
                }
                gradient.add(cue, 0, mean[cue] - choice.options[choice.right][cue]);
            }
            for (int option = 0; option < probabilities.length; option++) {
                double[] row = choice.options[option];
                for (int a = 0; a < cues; a++) {
                    for (int b = 0; b < cues; b++) {
                        curvature.add(a, b, probabilities[option] * (row[a] - mean[a]) * (row[b] - mean[b]));
                    }
                }
            }
        }
        return new Slope(loss, gradient, curvature);
    }

    private record Slope(double loss, DMatrixRMaj gradient, DMatrixRMaj curvature) {}

    /** Some options, and the index of the right one. */
    static final class Choice {
        private final double[][] options;
        private final int right;

        Choice(double[][] options, int right) {
            this.options = options;
            this.right = right;
        }
    }
}
