package org.bihua.engine.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.reference.Labels;

/** What the network saw along one sheet. */
final class Frames {
    /** A label that no frame gives this probability is not worth a vote. */
    private static final double NEGLIGIBLE = 1e-6;

    /** How unsure the place of a frame is, in pixels: about its own width. */
    private static final double BLUR = 8;

    private final Network network;
    private final List<Frame> frames;
    private final double frameWidth;

    Frames(Network network, GreyImage row) {
        this.network = network;
        frames = network.read(row).stream().map(Frame::of).toList();
        frameWidth = (double) row.width() / Math.max(1, frames.size());
    }

    /**
     * The votes for what lies between two places of the sheet: for each label, the summed probability of the CTC paths
     * that spell just it there. A frame near either end counts only in part, since its character may be the neighbour.
     */
    Votes between(double left, double right) {
        int from = (int) Math.max(0, (left - BLUR) / frameWidth);
        int to = (int) Math.min(frames.size(), (right + BLUR) / frameWidth + 1);
        int count = Math.max(0, to - from);
        double[] shares = new double[count];
        double[] blanks = new double[count];
        for (int i = 0; i < count; i++) {
            double centre = (from + i + 0.5) * frameWidth;
            shares[i] = ramp((centre - left) / BLUR) - ramp((centre - right) / BLUR);
            blanks[i] = 1 - shares[i] * frames.get(from + i).character;
        }
        Map<String, Double> votes = new HashMap<>();
        for (int i = 0; i < count; i++) {
            double share = shares[i];
            frames.get(from + i).labels.forEach((label, probability) -> {
                if (share * probability >= NEGLIGIBLE) {
                    votes.computeIfAbsent(label, key -> alone(key, from, shares, blanks));
                }
            });
        }
        return new Votes(network, votes);
    }

    /** The forward algorithm for blanks, a run of the label, and blanks again. */
    private double alone(String label, int from, double[] shares, double[] blanks) {
        double before = 1;
        double within = 0;
        double after = 0;
        for (int i = 0; i < shares.length; i++) {
            after = (after + within) * blanks[i];
            within = (before + within) * shares[i] * frames.get(from + i).labels.getOrDefault(label, 0.0);
            before *= blanks[i];
        }
        return within + after;
    }

    private static double ramp(double x) {
        return Math.max(0, Math.min(1, 0.5 + x));
    }

    /** The labels are folded, and {@code character} is the probability of any. */
    private record Frame(Map<String, Double> labels, double character) {
        static Frame of(Map<String, Double> seen) {
            Map<String, Double> labels = new HashMap<>();
            seen.forEach((label, probability) -> labels.merge(Labels.folded(label), probability, Double::sum));
            double sum =
                    labels.values().stream().mapToDouble(Double::doubleValue).sum();
            return new Frame(labels, Math.min(1, sum));
        }
    }
}
