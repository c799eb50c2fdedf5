package org.bihua.studio.canvas;

import java.util.List;
import javafx.geometry.Point2D;
import org.bihua.engine.sample.Region;

/**
 * What a gesture would do if it ended now.
 *
 * @param tints ink in the tint of the glyph that would get it
 * @param path a line that is being drawn, in the sheet's coordinates
 * @param carried ink that follows the pointer, by {@code offset}
 */
public record Feedback(List<Tint> tints, List<Point2D> path, Region carried, Point2D offset) {
    public static final Feedback NONE = of(List.of(), List.of());

    public static Feedback of(List<Tint> tints, List<Point2D> path) {
        return new Feedback(tints, List.copyOf(path), Region.EMPTY, Point2D.ZERO);
    }

    /** What a boundary would do if the glyph before it got {@code first}. */
    public static Feedback ofBoundary(Handle handle, Region first, List<Point2D> path) {
        return of(
                List.of(
                        new Tint(first, handle.before().place()),
                        new Tint(handle.region().minus(first), handle.after().place())),
                path);
    }

    public record Tint(Region region, Place owner) {}
}
