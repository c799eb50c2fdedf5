package org.bihua.engine.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.reference.Labels;

/** What the network saw along one sheet. */
final class Frames {
    /** A label that no frame gives this probability is not put forward, though it keeps its votes. */
    private static final double LEAST_PUT_FORWARD = 1e-4;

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
     * The votes for what lies between two places of the sheet. A frame near either end counts only in part, since its
     * character may be the neighbour.
     */
    Votes between(double left, double right) {
        int from = (int) Math.max(0, Math.min(frames.size(), (left - BLUR) / frameWidth));
        int to = (int) Math.max(from, Math.min(frames.size(), (right + BLUR) / frameWidth + 1));
        double[] shares = new double[to - from];
        for (int i = 0; i < shares.length; i++) {
            double centre = (from + i + 0.5) * frameWidth;
            shares[i] = Math.max(0, ramp((centre - left) / BLUR) - ramp((centre - right) / BLUR));
        }
        Stretch stretch = new Stretch(frames.subList(from, to), shares);
        return new Votes(stretch.putForward(), stretch::probabilityOf, network::knows);
    }

    private static double ramp(double x) {
        return Math.max(0, Math.min(1, 0.5 + x));
    }

    /** Some frames, and the share of each that counts. */
    private static final class Stretch {
        private final List<Frame> frames;
        private final double[] shares;

        Stretch(List<Frame> frames, double[] shares) {
            this.frames = frames;
            this.shares = shares;
        }

        Map<String, Double> putForward() {
            Map<String, Double> votes = new HashMap<>();
            frames.forEach(frame -> frame.likelier.forEach(label -> votes.computeIfAbsent(label, this::probabilityOf)));
            return votes;
        }

        /** The summed probability of the CTC paths that spell just this label: blanks, a run of it, and blanks again. */
        double probabilityOf(String label) {
            double before = 1;
            double within = 0;
            double after = 0;
            for (int i = 0; i < shares.length; i++) {
                Frame frame = frames.get(i);
                double blank = 1 - shares[i] * frame.character;
                after = (after + within) * blank;
                within = (before + within) * shares[i] * frame.labels.getOrDefault(label, 0.0);
                before *= blank;
            }
            return within + after;
        }
    }

    /** The labels are folded, and {@code character} is the probability of any. */
    private record Frame(Map<String, Double> labels, List<String> likelier, double character) {
        static Frame of(Map<String, Double> seen) {
            Map<String, Double> labels = new HashMap<>();
            seen.forEach((label, probability) -> labels.merge(Labels.folded(label), probability, Double::sum));
            List<String> likelier = labels.keySet().stream()
                    .filter(label -> labels.getOrDefault(label, 0.0) >= LEAST_PUT_FORWARD)
                    .toList();
            double sum =
                    labels.values().stream().mapToDouble(Double::doubleValue).sum();
            return new Frame(labels, likelier, Math.min(1, sum));
        }
    }
}
