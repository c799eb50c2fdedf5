package org.bihua.studio.canvas;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.annotation.Sample;

/** A sample laid out to be looked at and pointed at. Immutable, so that a worker can lay out a large page. */
public final class Sheet {
    final Surface surface;
    final Patch noise;
    /** Writing that is neither in a glyph nor set aside. */
    final Patch loose;

    /** The box of each stroke or blob of the noise. */
    final List<Box> noiseMarks;

    private final Sample sample;
    private final List<Row> rows;
    private final List<Figure> figures;
    private final boolean spread;

    /** With {@code spread}, overlaid glyphs lie side by side, and the ink that is in none of them lies after them. */
    public Sheet(Surface surface, Sample sample, boolean spread) {
        this.surface = surface;
        this.sample = sample;
        Handwriting handwriting = surface.handwriting();
        rows = IntStream.range(0, sample.lines().size())
                .mapToObj(i -> Row.of(handwriting, i, sample.lines().get(i), spread))
                .toList();
        figures = rows.stream().flatMap(row -> row.figures().stream()).toList();
        this.spread = spread && hasOverlaidLine();
        Region owned = Region.unionOf(figures.stream().map(Figure::region).toList());
        Region setAside = sample.annotation().noise();
        Box taken = rows.stream().map(Row::box).reduce(Box::union).orElse(Box.EMPTY);
        double left = taken.right() + taken.height() / 2;
        Patch unowned = Patch.of(handwriting, surface.writing().minus(owned).minus(setAside));
        loose = this.spread ? unowned.movedTo(left) : unowned;
        noise = this.spread
                ? Patch.of(handwriting, setAside).movedTo(loose.box().right())
                : Patch.of(handwriting, setAside);
        noiseMarks = handwriting.marksOf(setAside).stream()
                .map(handwriting::boundsOf)
                .toList();
    }

    /** With overlaid glyphs side by side. */
    public static Sheet of(Sample sample) {
        return new Sheet(Surface.of(sample.handwriting()), sample, true);
    }

    /** The same handwriting, annotated otherwise. */
    public Sheet with(Sample changed) {
        return new Sheet(surface, changed, true);
    }

    /** The same, with overlaid glyphs side by side or on top of each other. */
    public Sheet spread(boolean wanted) {
        return wanted == spread || !hasOverlaidLine() ? this : new Sheet(surface, sample, wanted);
    }

    public Sample sample() {
        return sample;
    }

    public Handwriting handwriting() {
        return surface.handwriting();
    }

    public List<Row> rows() {
        return rows;
    }

    /** The row of a place, or the last row if there are fewer. */
    public Row row(Place place) {
        return rows.get(Math.min(place.line(), rows.size() - 1));
    }

    public List<Figure> figures() {
        return figures;
    }

    public Optional<Figure> figure(Place place) {
        return row(place).figures().stream()
                .filter(figure -> figure.place().equals(place))
                .findFirst();
    }

    /** The ink that is in no glyph. */
    public Region unowned() {
        return loose.region().union(noise.region());
    }

    /** The ink nearest to a point. Where glyphs are stacked, the preferred one wins whenever it is within reach. */
    public Optional<Hit> inkAt(Point2D point, double reach, Place preferred) {
        Optional<Hit> onTop = figure(preferred)
                .filter(figure -> row(preferred).stacked())
                .flatMap(figure -> hit(figure.patch(), point, reach));
        return onTop.or(() -> patches()
                .flatMap(patch -> hit(patch, point, reach).stream())
                .min(Comparator.comparingDouble(Hit::distance)));
    }

    /** The stroke or blob that was hit, as far as it lies in one glyph. */
    public Region pieceOf(Hit hit) {
        return handwriting().marksOf(hit.patch().region()).stream()
                .filter(mark -> mark.contains(hit.unit()))
                .findFirst()
                .orElseThrow();
    }

    public Optional<Figure> ownerOf(Hit hit) {
        return figures().stream()
                .filter(figure -> figure.region().contains(hit.unit()))
                .findFirst();
    }

    /** The glyph whose box holds a point; of several, the one whose middle is nearest. */
    public Optional<Figure> figureAround(Point2D point, double margin) {
        return figures().stream()
                .filter(figure -> Boxes.grown(figure.box(), margin).contains(point.getX(), point.getY()))
                .min(Comparator.comparingDouble(figure ->
                        point.distance(figure.box().centreX(), figure.box().centreY())));
    }

    /** The pixels that are shown in an area, or the strokes that are mostly shown in it. */
    public Region inkWithin(Handwriting.Area area) {
        return Region.unionOf(patches().flatMap(patch -> within(patch, area)).toList());
    }

    boolean isSpread() {
        return spread;
    }

    /** The area that everything is shown in. */
    Box extent() {
        if (handwriting() instanceof Scan scan) {
            return scan.extent();
        }
        return patches().map(Patch::box).reduce(Box::union).orElse(Box.EMPTY);
    }

    /** The usual height of a row, or width of a column. Never zero, though a flat stroke has no height. */
    double lineSize() {
        double usual = rows.stream()
                .mapToDouble(row -> row.along(row.box()).height())
                .average()
                .orElseThrow();
        double size = Math.max(usual, extent().longerSide() / 100);
        return size > 0 ? size : 1;
    }

    Stream<Patch> patches() {
        return Stream.concat(figures().stream().map(Figure::patch), Stream.of(loose, noise))
                .filter(patch -> !patch.region().isEmpty());
    }

    private boolean hasOverlaidLine() {
        return sample.lines().stream().anyMatch(line -> line.layout() == Layout.OVERLAID);
    }

    private Stream<Region> within(Patch patch, Handwriting.Area area) {
        Region inside = handwriting().select(patch.region(), (x, y) -> area.contains(x + patch.shift(), y));
        if (handwriting() instanceof Ink ink) {
            return ink.marksOf(patch.region()).stream()
                    .filter(mark -> 2 * mark.intersection(inside).size() > mark.size());
        }
        return Stream.of(inside);
    }

    private Optional<Hit> hit(Patch patch, Point2D point, double reach) {
        if (!Boxes.grown(patch.box(), reach).contains(point.getX(), point.getY())) {
            return Optional.empty();
        }
        return surface.nearest(patch.region(), point.subtract(patch.shift(), 0), reach)
                .map(near -> new Hit(patch, near.unit(), near.distance()));
    }

    /** A pen point or pixel under the pointer. */
    public record Hit(Patch patch, int unit, double distance) {}
}
