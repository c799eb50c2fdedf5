package org.bihua.engine.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bihua.engine.ink.Stroke;
import org.jspecify.annotations.Nullable;

/** Pen strokes in writing order. Its units are the points, numbered through all strokes. */
public final class Ink implements Handwriting {
    private final List<Stroke> strokes;

    /** The first unit of each stroke, and then the number of units. */
    private final int[] starts;

    private Ink(List<Stroke> strokes) {
        this.strokes = List.copyOf(strokes);
        starts = new int[strokes.size() + 1];
        for (int i = 0; i < strokes.size(); i++) {
            starts[i + 1] = starts[i] + this.strokes.get(i).size();
        }
    }

    public static Ink of(List<Stroke> strokes) {
        return new Ink(strokes);
    }

    public List<Stroke> strokes() {
        return strokes;
    }

    /** The strokes {@code from} up to, but not including, {@code to}. */
    public Region regionOf(int from, int to) {
        return Region.range(starts[from], starts[to]);
    }

    public Region regionOf(int stroke) {
        return regionOf(stroke, stroke + 1);
    }

    /** The index of the stroke that a point belongs to. */
    public int strokeAt(int unit) {
        int found = Arrays.binarySearch(starts, unit);
        return found >= 0 ? found : -found - 2;
    }

    /** The indices of the strokes that a region holds in whole or in part, ascending. */
    public List<Integer> strokeIndicesOf(Region region) {
        return marksOf(region).stream()
                .map(mark -> strokeAt(mark.first()))
                .distinct()
                .toList();
    }

    /** The strokes, and parts of strokes, that a region holds. */
    public List<Stroke> strokesOf(Region region) {
        List<Stroke> parts = new ArrayList<>();
        for (Region mark : marksOf(region)) {
            int stroke = strokeAt(mark.first());
            parts.add(strokes.get(stroke).slice(mark.first() - starts[stroke], mark.last() + 1 - starts[stroke]));
        }
        return parts;
    }

    @Override
    public Medium medium() {
        return Medium.INK;
    }

    @Override
    public Box extent() {
        return boundsOf(writing());
    }

    @Override
    public Region writing() {
        return regionOf(0, strokes.size());
    }

    @Override
    public double x(int unit) {
        int stroke = strokeAt(unit);
        return strokes.get(stroke).x(unit - starts[stroke]);
    }

    @Override
    public double y(int unit) {
        int stroke = strokeAt(unit);
        return strokes.get(stroke).y(unit - starts[stroke]);
    }

    @Override
    public Box boundsOf(Region region) {
        float left = Float.MAX_VALUE;
        float top = Float.MAX_VALUE;
        float right = -Float.MAX_VALUE;
        float bottom = -Float.MAX_VALUE;
        for (Stroke stroke : strokesOf(region)) {
            for (int i = 0; i < stroke.size(); i++) {
                left = Math.min(left, stroke.x(i));
                top = Math.min(top, stroke.y(i));
                right = Math.max(right, stroke.x(i));
                bottom = Math.max(bottom, stroke.y(i));
            }
        }
        return region.isEmpty() ? Box.EMPTY : Box.between(left, top, right, bottom);
    }

    @Override
    public List<Region> marksOf(Region region) {
        List<Region> marks = new ArrayList<>();
        for (int run = 0; run < region.runCount(); run++) {
            for (int from = region.runStart(run); from < region.runEnd(run); ) {
                int to = Math.min(region.runEnd(run), starts[strokeAt(from) + 1]);
                marks.add(Region.range(from, to));
                from = to;
            }
        }
        return marks;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ink ink && strokes.equals(ink.strokes);
    }

    @Override
    public int hashCode() {
        return strokes.hashCode();
    }
}
