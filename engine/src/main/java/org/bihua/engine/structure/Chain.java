package org.bihua.engine.structure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;

/** The pen's whole path as a string of segments, with a virtual one for each lift. */
record Chain(List<Segment> segments) {
    /** How far a stroke may stray from its segments. */
    private static final float TOLERANCE = 0.07f;

    Chain {
        segments = List.copyOf(segments);
    }

    static Chain of(Ink ink, Region glyph) {
        return of(ink, glyph, Square.around(ink.strokesOf(glyph)));
    }

    static Chain of(Ink ink, Region region, Square square) {
        List<Chain> strokes = new ArrayList<>();
        for (Region mark : ink.marksOf(region)) {
            Stroke placed = Curves.mapped(ink.strokesOf(mark).get(0), (x, y) -> square.x(x), (x, y) -> square.y(y));
            strokes.add(straightened(placed, mark.first()));
        }
        return joining(strokes);
    }

    private static Chain straightened(Stroke stroke, int firstUnit) {
        Stroke corners = Curves.simplified(stroke, TOLERANCE);
        List<Segment> segments = new ArrayList<>();
        int from = 0;
        for (int corner = 1; corner < corners.size() - 1; corner++) {
            int to = from + 1;
            while (stroke.x(to) != corners.x(corner) || stroke.y(to) != corners.y(corner)) {
                to++;
            }
            segments.add(segment(stroke, from, to, firstUnit));
            from = to;
        }
        segments.add(segment(stroke, from, stroke.size() - 1, firstUnit));
        return new Chain(segments);
    }

    private static Segment segment(Stroke stroke, int from, int to, int firstUnit) {
        return new Segment(
                stroke.x(from), stroke.y(from), stroke.x(to), stroke.y(to), false, firstUnit + from, firstUnit + to);
    }

    static Chain joining(List<Chain> strokes) {
        List<Segment> segments = new ArrayList<>();
        for (Chain stroke : strokes) {
            if (!segments.isEmpty()) {
                segments.add(Segment.between(segments.get(segments.size() - 1), stroke.get(0)));
            }
            segments.addAll(stroke.segments);
        }
        return new Chain(segments);
    }

    int size() {
        return segments.size();
    }

    Segment get(int index) {
        return segments.get(index);
    }

    float length() {
        float length = 0;
        for (Segment segment : segments) {
            length += segment.length();
        }
        return length;
    }

    Box bounds() {
        float left = Float.MAX_VALUE;
        float top = Float.MAX_VALUE;
        float right = -Float.MAX_VALUE;
        float bottom = -Float.MAX_VALUE;
        for (Segment segment : segments) {
            left = Math.min(left, Math.min(segment.x0(), segment.x1()));
            top = Math.min(top, Math.min(segment.y0(), segment.y1()));
            right = Math.max(right, Math.max(segment.x0(), segment.x1()));
            bottom = Math.max(bottom, Math.max(segment.y0(), segment.y1()));
        }
        return Box.between(left, top, right, bottom);
    }

    /** The runs between the lifts. */
    List<Chain> strokes() {
        List<Chain> strokes = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= size(); i++) {
            if (i == size() || get(i).virtual()) {
                if (i > from) {
                    strokes.add(new Chain(segments.subList(from, i)));
                }
                from = i + 1;
            }
        }
        return strokes;
    }

    /** The path itself for a head, and run backwards for a tail. */
    Chain seenFrom(Position position) {
        return position == Position.HEAD
                ? this
                : new Chain(IntStream.range(0, size())
                        .mapToObj(i -> get(size() - 1 - i).reversed())
                        .toList());
    }

    /** The number of segments up to the end of the first strokes. */
    int segmentsIn(int strokeCount) {
        int end = 0;
        int lifts = 0;
        while (end < size() && (!get(end).virtual() || ++lifts < strokeCount)) {
            end++;
        }
        return end;
    }

    /** So many of the first or last segments. */
    Chain part(Position position, int count) {
        return new Chain(
                position == Position.HEAD ? segments.subList(0, count) : segments.subList(size() - count, size()));
    }

    /** What {@link #part} leaves, with the lift between the two. */
    Chain remainder(Position position, int count) {
        return part(position == Position.HEAD ? Position.TAIL : Position.HEAD, size() - count);
    }

    static Chain read(BinaryInput in) throws IOException {
        return new Chain(in.readList(Segment::read));
    }

    void write(BinaryOutput out) throws IOException {
        out.writeList(segments, Segment::write);
    }
}
