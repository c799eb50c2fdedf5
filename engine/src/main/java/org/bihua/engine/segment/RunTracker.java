package org.bihua.engine.segment;

import java.util.ArrayList;
import java.util.List;
import org.bihua.engine.sample.PixelRun;

/**
 * Extracts the straight strokes of a blob by following runs of ink from row to row, for as long as they keep their
 * width and direction (Fu, Ding and Jiang, 2008). This parts glyphs that touch.
 */
final class RunTracker {
    private final double penWidth;
    private final List<Track> tracks = new ArrayList<>();

    private RunTracker(double penWidth) {
        this.penWidth = penWidth;
    }

    /** Takes a blob's runs from the top left, and gives the runs of each stroke. */
    static List<List<PixelRun>> strokesOf(List<PixelRun> runs, double penWidth) {
        RunTracker tracker = new RunTracker(penWidth);
        List<Track> open = List.of();
        for (int from = 0, to = 0; from < runs.size(); from = to) {
            while (to < runs.size() && runs.get(to).y() == runs.get(from).y()) {
                to++;
            }
            open = tracker.follow(open, runs.subList(from, to));
        }
        return tracker.tracks.stream().map(track -> track.runs).toList();
    }

    private List<Track> follow(List<Track> open, List<PixelRun> row) {
        List<Track> continued = new ArrayList<>();
        int first = 0;
        for (PixelRun run : row) {
            while (first < open.size() && open.get(first).last().right() < run.left()) {
                first++;
            }
            Track track;
            if (first < open.size() && open.get(first).leadsTo(run, penWidth)) {
                track = open.get(first++);
            } else {
                track = new Track();
                tracks.add(track);
            }
            track.runs.add(run);
            continued.add(track);
        }
        return continued;
    }

    private static final class Track {
        private final List<PixelRun> runs = new ArrayList<>();

        PixelRun last() {
            return runs.get(runs.size() - 1);
        }

        boolean leadsTo(PixelRun run, double penWidth) {
            PixelRun last = last();
            double tolerance = penWidth + 0.5 * Math.min(last.length(), run.length());
            double slope = runs.size() < 2 ? 0 : (middle(last) - middle(runs.get(0))) / (runs.size() - 1);
            double expected = middle(last) + slope;
            return last.touches(run)
                    && Math.abs(run.length() - last.length()) <= tolerance
                    && Math.abs(middle(run) - expected) <= tolerance;
        }

        private static double middle(PixelRun run) {
            return (run.left() + run.right()) / 2.0;
        }
    }
}
