package org.bihua.engine.layout;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.TextLine;

/** Splits a page into rows, or into columns from right to left. All distances are in character sizes. */
final class PageSplitter {
    private static final int REFITS = 3;
    /** Columns must be this much clearer than rows, which are the more common. */
    private static final double ROW_PREFERENCE = 1.03;
    /** A line has a mark this large; punctuation and dust alone make none. */
    private static final double MIN_MARK = 0.45;
    /** A line with less than this share of a neighbour's ink, and this near, is only its dots and tails. */
    private static final double MINOR_SHARE = 0.2;

    private static final double MINOR_DISTANCE = 1.2;
    /** A mark this far from every line may belong to one that is yet to be found. */
    private static final double OWN_LINE = 1;
    /** A blob that comes this near the centres of two lines is cut between them. */
    private static final double CORE = 0.2;
    /** In an image, a small blob this far from every line is dirt, and one this large both ways is no writing. */
    private static final double STRAY = 1.3;

    private static final double GIANT = 6;

    private final Sketch sketch;
    private final double size;
    private final List<Mark> marks;
    private final List<Mark.Point> points;

    private PageSplitter(Sketch sketch) {
        this.sketch = sketch;
        size = sketch.characterSize();
        marks = sketch.marks().stream()
                .filter(mark -> isInk() || !isGiant(mark.box()))
                .toList();
        points = marks.stream().flatMap(mark -> mark.points().stream()).toList();
    }

    /** The lines in reading order; none if the marks have no size. */
    static List<TextLine> split(Sketch sketch) {
        PageSplitter splitter = new PageSplitter(sketch);
        return splitter.size == 0 || splitter.points.isEmpty()
                ? List.of()
                : splitter.rowsOrColumns().stream().map(Band::line).toList();
    }

    private List<Band> rowsOrColumns() {
        Profile across = Profile.sharpest(points, Layout.HORIZONTAL, size);
        Profile down = Profile.sharpest(points, Layout.VERTICAL, size);
        if (isInk()) {
            List<Band> rows = bandsOf(across);
            List<Band> columns = bandsOf(down);
            if (rows.size() > 1 && columns.size() > 1 && returns(rows) != returns(columns)) {
                return returns(rows) < returns(columns) ? rows : columns;
            }
        }
        return bandsOf(down.clarity() > ROW_PREFERENCE * across.clarity() ? down : across);
    }

    /** How often the pen comes back to a line that it has left. */
    private static int returns(List<Band> bands) {
        return bands.stream()
                .mapToInt(band -> band.line().region().runCount() - 1)
                .sum();
    }

    private List<Band> bandsOf(Profile profile) {
        List<Band> bands = fitted(bandsAtPeaks(profile).toList());
        if (bands.isEmpty()) {
            return bands;
        }
        // A short line between two long ones makes no peak until their ink is left out.
        List<Mark.Point> strays = marks.stream()
                .filter(mark -> distance(nearest(bands, mark), mark) > OWN_LINE)
                .flatMap(mark -> mark.points().stream())
                .toList();
        List<Band> all = strays.isEmpty()
                ? bands
                : fitted(Stream.concat(bands.stream(), bandsAtPeaks(new Profile(strays, profile.frame(), size)))
                        .sorted(Comparator.comparingDouble(Band::place))
                        .toList());
        if (!all.isEmpty()) {
            assign(all);
        }
        return all.stream().filter(band -> !band.line().region().isEmpty()).toList();
    }

    private Stream<Band> bandsAtPeaks(Profile profile) {
        return profile.peaks().stream().map(peak -> new Band(profile.frame(), peak, size));
    }

    /** Those that prove to be lines, bent to follow their writing, and holding no marks. */
    private List<Band> fitted(List<Band> candidates) {
        List<Band> bands = candidates;
        for (int round = 0; round < REFITS && !bands.isEmpty(); round++) {
            assign(bands);
            List<Band> all = bands;
            bands = IntStream.range(0, all.size())
                    .filter(i -> isLine(all, i))
                    .mapToObj(all::get)
                    .toList();
            bands.forEach(band -> band.refit(OWN_LINE * size));
        }
        return bands;
    }

    private boolean isLine(List<Band> bands, int index) {
        Band band = bands.get(index);
        boolean minor = bands.subList(Math.max(0, index - 1), Math.min(bands.size(), index + 2)).stream()
                .anyMatch(other -> band.pointCount() < MINOR_SHARE * other.pointCount()
                        && band.marks().stream()
                                        .mapToDouble(mark -> distance(other, mark))
                                        .average()
                                        .orElse(0)
                                < MINOR_DISTANCE);
        return !minor && band.marks().stream().anyMatch(mark -> mark.box().longerSide() >= MIN_MARK * size);
    }

    private void assign(List<Band> bands) {
        for (Mark mark : marks) {
            Band nearest = nearest(bands, mark);
            List<Band> reached = isInk() || mark.box().longerSide() < size
                    ? List.of()
                    : bands.stream().filter(band -> reaches(mark, band)).toList();
            if (reached.size() > 1) {
                Handwriting scan = sketch.handwriting();
                reached.forEach(band -> band.add(scan.select(
                        mark.region(), (x, y) -> nearest(reached, x, y).equals(band))));
            } else if (isInk() || mark.box().longerSide() >= MIN_MARK * size || distance(nearest, mark) < STRAY) {
                nearest.add(mark);
            }
        }
    }

    private boolean reaches(Mark mark, Band band) {
        return distance(band, mark) * size < mark.box().longerSide()
                && mark.points().stream().anyMatch(point -> Math.abs(band.offset(point.x(), point.y())) < CORE * size);
    }

    private double distance(Band band, Mark mark) {
        return Math.abs(band.offset(mark.box().centreX(), mark.box().centreY())) / size;
    }

    private static Band nearest(List<Band> bands, Mark mark) {
        return nearest(bands, mark.box().centreX(), mark.box().centreY());
    }

    private static Band nearest(List<Band> bands, double x, double y) {
        return Collections.min(bands, Comparator.comparingDouble(band -> Math.abs(band.offset(x, y))));
    }

    private boolean isGiant(Box box) {
        return Math.min(box.width(), box.height()) > GIANT * size || box.longerSide() > GIANT * GIANT * size;
    }

    private boolean isInk() {
        return sketch.handwriting() instanceof Ink;
    }
}
