package org.bihua.engine.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Follows thin marks along an axis: under the strokes that cross them, over small gaps, and round a gentle bend. */
final class Tracker {
    private static final int MIN_LENGTH = 24;
    private static final int SEED_SPACING = 6;
    private static final int MAX_GAP = 5;
    /** About 8 degrees. */
    private static final double MAX_SLOPE = 0.14;
    /** The share of each error that moves the course, and the steps over which the slope is remembered. */
    private static final double STEERING = 0.25;

    private static final int SLOPE_MEMORY = 120;
    private static final double MAX_ERROR = 1.3;
    private static final double MIN_BARE_SHARE = 0.3;
    private static final double MAX_GAP_SHARE = 0.08;
    private static final double BASE_BEND = 1.5;
    private static final double BEND_A_PIXEL = 0.012;
    /** A mark is found again from each stroke that crosses it. With this share seen before, it is nothing new. */
    private static final double RETRACED = 0.9;

    private final Axis axis;
    private final int maxThickness;
    private final BitSet followed = new BitSet();
    private final float[] centres;

    private Tracker(Axis axis) {
        this.axis = axis;
        maxThickness = Math.max(8, axis.length() / 200);
        centres = new float[axis.length()];
    }

    static List<Track> tracksAlong(Axis axis) {
        Tracker tracker = new Tracker(axis);
        List<Track> tracks = new ArrayList<>();
        for (int along = 0; along < axis.length(); along += SEED_SPACING) {
            for (int across = 0; across < axis.breadth(); across++) {
                if (axis.isMarked(along, across) && !axis.isMarked(along, across - 1)) {
                    tracker.startAt(along, across).ifPresent(tracks::add);
                }
            }
        }
        return tracks;
    }

    private Optional<Track> startAt(int along, int across) {
        Axis.Slice seed = axis.sliceAt(along, across, maxThickness);
        if (seed == null || seed.thickness() > maxThickness || followed.get(axis.pixel(along, across))) {
            return Optional.empty();
        }
        Course course = new Course(seed);
        centres[along] = (float) seed.centre();
        int last = course.follow(along, 1);
        int first = last - along < SEED_SPACING ? along : course.follow(along, -1);
        return last - first < MIN_LENGTH ? Optional.empty() : measure(first, last + 1, course.thickness);
    }

    private Optional<Track> measure(int from, int to, double usual) {
        Histogram thicknesses = new Histogram();
        Histogram greys = new Histogram();
        List<Integer> bare = new ArrayList<>();
        int gaps = 0;
        for (int along = from; along < to; along++) {
            Axis.Slice slice = axis.sliceAt(along, centres[along], maxThickness);
            if (slice == null) {
                gaps++;
            } else if (slice.thickness() <= Track.tolerated(usual)) {
                thicknesses.add(slice.thickness());
                greys.add(axis.grey(along, (int) slice.centre()));
                bare.add(axis.pixel(along, slice.from()));
            }
        }
        Track track = new Track(
                axis, from, Arrays.copyOfRange(centres, from, to), thicknesses.quantile(0.5), greys.quantile(0.25));
        if (bare.size() < MIN_BARE_SHARE * track.length()
                || Math.abs(track.slope()) > MAX_SLOPE
                || gaps > MAX_GAP_SHARE * track.length()
                || track.bend() > BASE_BEND + BEND_A_PIXEL * track.length()) {
            return Optional.empty();
        }
        boolean retraced = bare.stream().filter(followed::get).count() >= RETRACED * bare.size();
        bare.forEach(followed::set);
        return retraced ? Optional.empty() : Optional.of(track);
    }

    /** What is known of the mark so far. */
    private final class Course {
        private double thickness;
        private double slope;
        private int seen = 1;

        Course(Axis.Slice seed) {
            thickness = seed.thickness();
        }

        /** Goes on for as long as it can, and returns where it last saw the mark bare. */
        int follow(int start, int direction) {
            double centre = centres[start];
            int last = start;
            int gap = 0;
            for (int along = start + direction;
                    along >= 0 && along < centres.length && gap <= MAX_GAP;
                    along += direction) {
                centre += direction * slope;
                Axis.Slice slice = axis.sliceAt(along, centre, maxThickness);
                gap = slice == null ? gap + 1 : 0;
                if (slice != null
                        && slice.thickness() <= Track.tolerated(thickness)
                        && Math.abs(slice.centre() - centre) <= MAX_ERROR) {
                    double correction = STEERING * (slice.centre() - centre);
                    centre += correction;
                    seen = Math.min(SLOPE_MEMORY, seen + 1);
                    slope = Math.max(
                            -MAX_SLOPE,
                            Math.min(MAX_SLOPE, slope + direction * correction / (seen + MIN_LENGTH / 2.0)));
                    thickness += (slice.thickness() - thickness) / seen;
                    last = along;
                }
                centres[along] = (float) centre;
            }
            return last;
        }
    }
}
