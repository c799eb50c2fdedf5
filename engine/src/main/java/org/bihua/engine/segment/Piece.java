package org.bihua.engine.segment;

import java.util.List;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Region;
import org.bihua.engine.support.Internal;

/**
 * Ink that stays together, measured in its line's frame: x runs along the line, also in a column.
 *
 * @param length how far a pen travels to draw it
 * @param entry where the pen first comes down, or in an image the piece's centre
 * @param exit where the pen is last lifted, or in an image the piece's centre
 */
@Internal
public record Piece(Region region, Box box, double length, Point entry, Point exit) {
    /** Some pieces, in order, as one. */
    public static Piece joining(List<Piece> pieces) {
        return new Piece(
                Region.unionOf(pieces.stream().map(Piece::region).toList()),
                boundsOf(pieces),
                pieces.stream().mapToDouble(Piece::length).sum(),
                pieces.get(0).entry,
                pieces.get(pieces.size() - 1).exit);
    }

    static Box boundsOf(List<Piece> pieces) {
        Box bounds = pieces.get(0).box;
        for (Piece piece : pieces) {
            bounds = bounds.union(piece.box);
        }
        return bounds;
    }

    /** A place in the line's frame. */
    public record Point(double x, double y) {}
}
