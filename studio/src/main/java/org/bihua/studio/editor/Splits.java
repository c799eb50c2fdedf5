package org.bihua.studio.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.edit.Cuts;
import org.bihua.projects.edit.Edit;
import org.bihua.studio.canvas.Handle;
import org.bihua.studio.canvas.Place;
import org.bihua.studio.canvas.Row;
import org.bihua.studio.canvas.Sheet;

/** Turns a position or a key press into ink. Each split is the part of the ink that comes first in reading order. */
public final class Splits {
    /** A blob that reaches less than this share of the line's height past a boundary stays whole. */
    private static final double OVERHANG = 0.12;

    /** How far a key moves a boundary in an image, and a drag must go to move one overlaid stroke, in line heights. */
    private static final double STEP = 0.125;

    /** Each line height between a cut and the middle of its glyph counts against it as much as this much overlap. */
    private static final double OFF_CENTRE_COST = 0.3;

    private final Handwriting handwriting;
    private final Row row;
    private final double height;

    public Splits(Sheet sheet, Row row) {
        this.handwriting = sheet.handwriting();
        this.row = row;
        this.height = Math.max(Double.MIN_NORMAL, row.along(row.box()).height());
    }

    /** The edit that gives {@code first} to the glyph before a boundary; a join if one side is left with nothing. */
    public static Optional<Edit> moving(Handle handle, Region first) {
        Place place = handle.before().place();
        if (first.equals(handle.before().region())) {
            return Optional.empty();
        }
        return Optional.of(
                first.isEmpty() || first.equals(handle.region())
                        ? new Edit.Join(place.line(), place.glyph())
                        : new Edit.MoveBoundary(place.line(), place.glyph(), first));
    }

    /** A boundary dragged to a position. Ink only ever crosses it against the direction of the drag. */
    public Region dragged(Handle handle, double position) {
        Region before = handle.before().region();
        double distance = position - handle.position();
        if (row.line().layout() == Layout.OVERLAID) {
            return byStrokes(handle, (int) Math.round(distance / (STEP * height)));
        }
        return distance > 0 ? before.union(at(handle.after().region(), position)) : at(before, position);
    }

    /** A boundary moved by the least that changes anything: {@code direction} is 1 or -1. */
    Region nudged(Handle handle, int direction) {
        if (handwriting instanceof Ink) {
            return byStrokes(handle, direction);
        }
        double position = handle.position();
        Region first;
        do {
            position += direction * Math.max(1, STEP * height);
            first = dragged(handle, position);
        } while (first.equals(handle.before().region()));
        return first;
    }

    /** The ink before a position. Strokes stay whole, and so do blobs that barely cross it. */
    public Region at(Region region, double position) {
        List<Region> first = new ArrayList<>();
        for (Region mark : handwriting.marksOf(region)) {
            Box box = boxOf(mark);
            if (handwriting instanceof Scan
                    && Math.min(position - box.x(), box.right() - position) > OVERHANG * height) {
                first.add(handwriting.select(mark, (x, y) -> (row.vertical() ? y : x) < position));
            } else if (box.centreX() < position) {
                first.add(mark);
            }
        }
        return Region.unionOf(first);
    }

    /** The likeliest place to cut a glyph in two: a gap near its middle, or failing that the middle itself. */
    Region likeliest(Region region) {
        List<Region> pieces = piecesOf(region);
        Box whole = boxOf(region);
        Optional<Region> between = IntStream.range(1, pieces.size())
                .mapToObj(count -> Region.unionOf(pieces.subList(0, count)))
                .max(Comparator.comparingDouble(first -> merit(first, region.minus(first), whole)));
        if (handwriting instanceof Ink) {
            return between.orElseGet(() -> Cuts.beforePoint(region, region.first() + region.size() / 2));
        }
        return between.filter(first -> merit(first, region.minus(first), whole) > -OVERHANG * height)
                .orElseGet(() -> thinnest(region, whole));
    }

    /** Strokes in writing order, or blobs in reading order. */
    List<Region> piecesOf(Region region) {
        List<Region> marks = handwriting.marksOf(region);
        return handwriting instanceof Ink
                ? marks
                : marks.stream()
                        .sorted(Comparator.comparingDouble(mark -> boxOf(mark).centreX()))
                        .toList();
    }

    private double merit(Region first, Region rest, Box whole) {
        if (row.line().layout() == Layout.OVERLAID) {
            // A character ends at the lower right, and the next begins at the upper left.
            return handwriting.x(first.last())
                    + handwriting.y(first.last())
                    - handwriting.x(rest.first())
                    - handwriting.y(rest.first());
        }
        double end = boxOf(first).right();
        double start = boxOf(rest).x();
        return start - end - OFF_CENTRE_COST * Math.abs((start + end) / 2 - whole.centreX());
    }

    /** Cuts straight across, where the middle half of the glyph has least ink. */
    private Region thinnest(Region region, Box whole) {
        int[] counts = new int[(int) whole.width() + 1];
        region.forEach(
                unit -> counts[(int) ((row.vertical() ? handwriting.y(unit) : handwriting.x(unit)) - whole.x())]++);
        int best = IntStream.rangeClosed(counts.length / 4, counts.length * 3 / 4)
                .boxed()
                .min(Comparator.comparingDouble(i -> counts[i] + OFF_CENTRE_COST * Math.abs(i - whole.width() / 2)))
                .orElseThrow();
        return at(region, whole.x() + best);
    }

    private Region byStrokes(Handle handle, int strokes) {
        Region before = handle.before().region();
        List<Region> giving = handwriting.marksOf(strokes > 0 ? handle.after().region() : before);
        int count = Math.min(giving.size(), Math.abs(strokes));
        return strokes > 0
                ? before.union(Region.unionOf(giving.subList(0, count)))
                : Region.unionOf(giving.subList(0, giving.size() - count));
    }

    private Box boxOf(Region region) {
        return row.along(handwriting.boundsOf(region));
    }
}
