package org.bihua.engine.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bihua.engine.sample.Layout;

/** How much ink lies at each place across the lines. */
final class Profile {
    private static final int BINS_A_CHARACTER = 10;
    private static final int MARGIN = 4 * BINS_A_CHARACTER;
    private static final double MAX_SLOPE = 0.15;
    private static final double SLOPE_STEP = 0.006;
    /** Blurs, in character sizes: one hides the strokes of a line, the other the lines of a page. */
    private static final double STROKE_BLUR = 0.28;

    private static final double LINE_BLUR = 1.2;
    /** Two peaks are two lines if the profile between them falls below this share of the lower. */
    private static final double VALLEY = 0.75;

    private final Frame frame;
    private final double origin;
    private final double bin;
    private final double[] counts;

    Profile(List<Mark.Point> points, Frame frame, double size) {
        this(placesOf(points, frame), frame, size);
    }

    private Profile(double[] places, Frame frame, double size) {
        this.frame = frame;
        double first = places.length == 0 ? 0 : places[0];
        double last = first;
        for (double place : places) {
            first = place < first ? place : first;
            last = place > last ? place : last;
        }
        bin = size / BINS_A_CHARACTER;
        origin = first - MARGIN * bin;
        counts = new double[(int) ((last - origin) / bin) + MARGIN];
        for (double place : places) {
            counts[(int) ((place - origin) / bin)]++;
        }
    }

    /** The profile at the skew that gathers the ink best. */
    static Profile sharpest(List<Mark.Point> points, Layout layout, double size) {
        Frame level = new Frame(layout, 0);
        double[] across = placesOf(points, level);
        double[] drifts = placesOf(points, new Frame(layout, 1));
        Arrays.setAll(drifts, i -> drifts[i] - across[i]);
        Profile best = new Profile(across, level, size);
        double most = best.energy(STROKE_BLUR);
        double[] places = new double[across.length];
        int steps = (int) (MAX_SLOPE / SLOPE_STEP);
        for (int step = -steps; step <= steps; step++) {
            double slope = step * SLOPE_STEP;
            for (int i = 0; i < places.length; i++) {
                places[i] = across[i] + slope * drifts[i];
            }
            Profile profile = new Profile(places, new Frame(layout, slope), size);
            double energy = profile.energy(STROKE_BLUR);
            if (energy > most) {
                most = energy;
                best = profile;
            }
        }
        return best;
    }

    private static double[] placesOf(List<Mark.Point> points, Frame frame) {
        return points.stream().mapToDouble(frame::across).toArray();
    }

    Frame frame() {
        return frame;
    }

    /** How plainly the ink falls into lines: 1 if not at all. */
    double clarity() {
        return energy(STROKE_BLUR) / energy(LINE_BLUR);
    }

    /** Where the lines lie, ascending. */
    List<Double> peaks() {
        double[] heights = blurred(STROKE_BLUR);
        List<Integer> peaks = new ArrayList<>();
        double valley = 0;
        for (int i = 1; i < heights.length - 1; i++) {
            valley = Math.min(valley, heights[i]);
            if (heights[i] > heights[i - 1] && heights[i] >= heights[i + 1]) {
                int last = peaks.size() - 1;
                if (last < 0 || valley < VALLEY * Math.min(heights[i], heights[peaks.get(last)])) {
                    peaks.add(i);
                    valley = heights[i];
                } else if (heights[i] > heights[peaks.get(last)]) {
                    peaks.set(last, i);
                    valley = heights[i];
                }
            }
        }
        return peaks.stream().map(peak -> origin + (peak + 0.5) * bin).toList();
    }

    private double energy(double blur) {
        return Arrays.stream(blurred(blur)).map(height -> height * height).sum();
    }

    private double[] blurred(double blur) {
        double sigma = blur * BINS_A_CHARACTER;
        int reach = (int) (3 * sigma);
        double[] blurred = new double[counts.length];
        for (int offset = -reach; offset <= reach; offset++) {
            double weight = Math.exp(-offset * offset / (2 * sigma * sigma)) / sigma;
            for (int i = Math.max(0, -offset); i < Math.min(counts.length, counts.length - offset); i++) {
                blurred[i + offset] += weight * counts[i];
            }
        }
        return blurred;
    }
}
