package org.bihua.studio.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.canvas.Place;
import org.bihua.studio.canvas.Row;
import org.bihua.studio.canvas.Sheet;

/** Where the selection goes. */
public final class Places {
    private Places() {}

    /** The first glyph that needs a look, else the first that is not confirmed, else the first. */
    static Place firstDoubt(Sheet sheet) {
        return first(sheet.figures(), Figure::needsLook)
                .or(() -> firstUnconfirmed(sheet))
                .orElse(Place.START);
    }

    static Optional<Place> firstUnconfirmed(Sheet sheet) {
        return first(sheet.figures(), figure -> !figure.glyph().confirmed());
    }

    /** The next glyph of the sample that needs a look. */
    static Optional<Place> nextDoubt(Sheet sheet, Place from) {
        List<Figure> figures = sheet.figures();
        List<Figure> later = figures.subList(indexOf(sheet, from) + 1, figures.size());
        return first(later, Figure::needsLook);
    }

    /** So many glyphs on in reading order, across the ends of lines. */
    static Place glyphsOn(Sheet sheet, Place from, int steps) {
        int index = indexOf(sheet, from) + steps;
        return index >= 0 && index < sheet.figures().size()
                ? sheet.figures().get(index).place()
                : from;
    }

    static Place last(Sheet sheet) {
        return nearest(sheet, new Place(Integer.MAX_VALUE, Integer.MAX_VALUE));
    }

    static Place linesOn(Sheet sheet, Place from, int steps) {
        return nearest(sheet, new Place(Math.max(0, from.line() + steps), from.glyph()));
    }

    /** The glyph that holds most of some ink, else the one nearest to where the selection was. */
    public static Place holding(Sheet sheet, Region ink, Place before) {
        return sheet.figures().stream()
                .filter(figure -> figure.region().intersects(ink))
                .max(Comparator.comparingInt(
                        figure -> figure.region().intersection(ink).size()))
                .map(Figure::place)
                .orElseGet(() -> nearest(sheet, before));
    }

    /** The first glyph whose ink, label, confirmation or flag is not as it was. */
    static Place firstChange(Sheet old, Sheet now, Place before) {
        return first(now.figures(), figure -> old.figures().stream()
                        .noneMatch(earlier -> alike(earlier.glyph(), figure.glyph())))
                .orElseGet(() -> nearest(now, before));
    }

    private static boolean alike(AnnotatedGlyph one, AnnotatedGlyph other) {
        return one.region().equals(other.region())
                && one.label().equals(other.label())
                && one.confirmed() == other.confirmed()
                && Objects.equals(one.flag(), other.flag());
    }

    private static Place nearest(Sheet sheet, Place place) {
        Row row = sheet.row(place);
        return new Place(
                row.index(), Math.max(0, Math.min(place.glyph(), row.figures().size() - 1)));
    }

    private static int indexOf(Sheet sheet, Place place) {
        return sheet.figures().stream().map(Figure::place).toList().indexOf(place);
    }

    private static Optional<Place> first(List<Figure> figures, Predicate<Figure> wanted) {
        return figures.stream().filter(wanted).map(Figure::place).findFirst();
    }
}
