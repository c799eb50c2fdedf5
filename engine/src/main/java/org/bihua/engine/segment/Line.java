package org.bihua.engine.segment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.engine.sample.TextLine;
import org.bihua.engine.support.Internal;

/** A line that holds some writing, cut into its smallest fragments: strokes of ink, or merged strokes of an image. */
@Internal
public final class Line {
    /** A stroke this many glyph sizes behind the pen's furthest place was added to an earlier glyph. */
    private static final double LATE = 1.6;

    /** The pen's path in a usual hanzi, in glyph sizes. */
    private static final double USUAL_INK = 5;

    private final Handwriting handwriting;
    private final Layout layout;
    private final Frame frame;
    private final double penWidth;
    private final List<Piece> fragments;

    public Line(Handwriting handwriting, TextLine line) {
        this.handwriting = handwriting;
        layout = line.layout();
        List<Region> marks = handwriting.marksOf(line.region());
        frame = layout == Layout.OVERLAID
                ? Frame.ofOverlaid(boxOf(line.region()))
                : Frame.ofRow(marks.stream().map(this::boxOf).toList());
        if (handwriting instanceof Scan scan) {
            penWidth = ImageFragments.penWidth(scan, line.region());
            fragments = marks.stream()
                    .flatMap(blob -> ImageFragments.of(scan, blob, isVertical(), frame.size(), penWidth).stream())
                    .map(this::measure)
                    .sorted(Comparator.comparingDouble(piece -> piece.box().centreX()))
                    .toList();
        } else {
            penWidth = 0;
            List<Piece> strokes = marks.stream().map(this::measure).toList();
            fragments = layout == Layout.OVERLAID ? strokes : withLateStrokesInPlace(strokes);
        }
    }

    public Handwriting handwriting() {
        return handwriting;
    }

    /** In reading order. */
    public List<Piece> fragments() {
        return fragments;
    }

    /** The size of a hanzi. */
    public double size() {
        return frame.size();
    }

    /** Where the middle of the writing is across the line, at a place along it. */
    public double middleAt(double along) {
        return frame.middleAt(along);
    }

    /** A piece's amount of ink, where a usual hanzi has 1. */
    public double inkOf(Piece piece) {
        return piece.length() / (USUAL_INK * size());
    }

    boolean isOverlaid() {
        return layout == Layout.OVERLAID;
    }

    public Piece measure(Region region) {
        Box box = boxOf(region);
        if (handwriting instanceof Ink ink) {
            double length =
                    ink.strokesOf(region).stream().mapToDouble(Stroke::length).sum();
            return new Piece(region, box, length, pointOf(region.first()), pointOf(region.last()));
        }
        Piece.Point centre = new Piece.Point(box.centreX(), box.centreY());
        return new Piece(region, box, region.size() / penWidth, centre, centre);
    }

    public boolean isVertical() {
        return layout == Layout.VERTICAL;
    }

    Frame frame() {
        return frame;
    }

    /** Whether two pieces of an image were cut from one blob, and meet. */
    boolean touch(Piece a, Piece b) {
        if (!(handwriting instanceof Scan scan)) {
            return false;
        }
        Region own = a.region();
        int width = scan.image().width();
        for (int run = 0; run < own.runCount(); run++) {
            for (int row = -width; row <= width; row += width) {
                if (b.region().contains(own.runStart(run) + row - 1)
                        || b.region().contains(own.runEnd(run) + row)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Box boxOf(Region region) {
        Box box = handwriting.boundsOf(region);
        return isVertical() ? box.transposed() : box;
    }

    private Piece.Point pointOf(int unit) {
        double x = handwriting.x(unit);
        double y = handwriting.y(unit);
        return isVertical() ? new Piece.Point(y, x) : new Piece.Point(x, y);
    }

    private List<Piece> withLateStrokesInPlace(List<Piece> strokes) {
        List<Piece> ordered = new ArrayList<>();
        double front = Double.NEGATIVE_INFINITY;
        for (Piece stroke : strokes) {
            int place = ordered.size();
            if (stroke.box().right() < front - LATE * size()) {
                while (place > 0
                        && ordered.get(place - 1).box().x() > stroke.box().right()) {
                    place--;
                }
            }
            ordered.add(place, stroke);
            front = Math.max(front, stroke.box().centreX());
        }
        return ordered;
    }
}
