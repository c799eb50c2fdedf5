package org.bihua.studio.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Region;
import org.bihua.projects.edit.Cuts;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.canvas.Handle;
import org.bihua.studio.canvas.Row;
import org.bihua.studio.canvas.Sheet;

/**
 * The strokes of a line in the order of writing. Gap {@code i} lies before stroke {@code i}.
 *
 * @param strokes whole strokes, and the parts of those that have been cut
 */
public record Beats(Row row, List<Beat> strokes) {
    public static Beats of(Sheet sheet, Row row) {
        List<Beat> beats = new ArrayList<>();
        Region rest = row.line().region();
        for (Figure figure : row.figures()) {
            sheet.handwriting()
                    .marksOf(figure.region())
                    .forEach(mark -> beats.add(new Beat(mark, Optional.of(figure))));
            rest = rest.minus(figure.region());
        }
        sheet.handwriting().marksOf(rest).forEach(mark -> beats.add(new Beat(mark, Optional.empty())));
        beats.sort(Comparator.comparingInt(beat -> beat.region().first()));
        return new Beats(row, List.copyOf(beats));
    }

    /** The boundary at a gap, if one glyph's stroke is followed there by the next glyph's. */
    public Optional<Handle> cutAt(int gap) {
        return ownerOf(gap).flatMap(after -> IntStream.iterate(gap - 1, i -> i >= 0, i -> i - 1)
                .mapToObj(this::ownerOf)
                .flatMap(Optional::stream)
                .findFirst()
                .filter(before -> before.place().moved(1).equals(after.place()))
                .map(before -> new Handle(row, before, after)));
    }

    /** The part of a region that was written before a gap. */
    public Region before(Region region, int gap) {
        return gap >= strokes.size()
                ? region
                : Cuts.beforePoint(
                        region, strokes.get(Math.max(0, gap)).region().first());
    }

    public Optional<Figure> ownerOf(int stroke) {
        return stroke >= 0 && stroke < strokes.size() ? strokes.get(stroke).owner() : Optional.empty();
    }

    /** A stroke, and the glyph that it is in. */
    public record Beat(Region region, Optional<Figure> owner) {}
}
