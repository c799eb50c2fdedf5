package org.bihua.engine.decode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.engine.segment.Line;
import org.bihua.engine.segment.Piece;
import org.jspecify.annotations.Nullable;

/** A line's fragments as constraints leave them: without noise, split at the cuts, and each held glyph as one. */
final class Fragments {
    private final Line line;
    private final List<Constraints.Held> held;
    private final List<Constraints.Cut> cuts;
    private final List<Piece> pieces;

    Fragments(Line line, Constraints constraints) {
        this.line = line;
        held = constraints.all(Constraints.Held.class).stream()
                .filter(glyph -> !glyph.region().isEmpty())
                .toList();
        cuts = constraints.cutsIn(line.handwriting());
        Region taken = constraints.noise();
        List<Placed> placed = new ArrayList<>();
        for (Region glyph :
                held.stream().map(Constraints.Held::region).distinct().toList()) {
            if (taken.intersects(glyph) || crossesCut(glyph)) {
                throw new CannotFitException("a held glyph overlaps another, a cut or noise");
            }
            taken = taken.union(glyph);
            placed.add(new Placed(placeOf(glyph), line.measure(glyph)));
        }
        for (int place = 0; place < line.fragments().size(); place++) {
            Piece fragment = line.fragments().get(place);
            for (Region part : split(
                    fragment.region().intersects(taken) ? fragment.region().minus(taken) : fragment.region())) {
                placed.add(new Placed(place, part.equals(fragment.region()) ? fragment : line.measure(part)));
            }
        }
        placed.sort(
                line.handwriting() instanceof Ink
                        ? Comparator.comparingInt(Placed::place)
                                .thenComparingInt(part -> part.piece.region().first())
                        : Comparator.comparingDouble(part -> part.piece.box().centreX()));
        pieces = placed.stream().map(Placed::piece).toList();
    }

    List<Piece> pieces() {
        return pieces;
    }

    /** Whether the constraints tell a fragment from the one before it. */
    boolean mustPart(int fragment) {
        Region before = pieces.get(fragment - 1).region();
        Region after = pieces.get(fragment).region();
        return isHeld(before)
                || isHeld(after)
                || cuts.stream()
                        .flatMap(cut -> Stream.of(cut.before(), cut.after()))
                        .anyMatch(side -> side.intersects(before) != side.intersects(after));
    }

    boolean isHeld(Region region) {
        return held.stream().anyMatch(glyph -> glyph.region().equals(region));
    }

    @Nullable
    String labelOf(Region region) {
        return held.stream()
                .filter(glyph -> glyph.label() != null && glyph.region().equals(region))
                .reduce((earlier, later) -> later)
                .map(Constraints.Held::label)
                .orElse(null);
    }

    boolean crossesCut(Region region) {
        return cuts.stream().anyMatch(cut -> cut.parts(region));
    }

    private List<Region> split(Region fragment) {
        Stream<Region> parts = Stream.of(fragment).filter(part -> !part.isEmpty());
        for (Constraints.Cut cut : cuts) {
            for (Region side : List.of(cut.before(), cut.after())) {
                if (side.intersects(fragment)) {
                    parts = parts.flatMap(part -> Stream.of(part.intersection(side), part.minus(side)))
                            .filter(part -> !part.isEmpty());
                }
            }
        }
        return parts.toList();
    }

    /** The middle one of a glyph's fragments: one stroke that was moved into it does not move the glyph. */
    private int placeOf(Region glyph) {
        int[] places = IntStream.range(0, line.fragments().size())
                .filter(place -> line.fragments().get(place).region().intersects(glyph))
                .toArray();
        return places.length == 0 ? line.fragments().size() : places[places.length / 2];
    }

    private record Placed(int place, Piece piece) {}
}
