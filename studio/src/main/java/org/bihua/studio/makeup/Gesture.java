package org.bihua.studio.makeup;

import java.util.List;
import javafx.geometry.Point2D;

/** One press, drag and release in the lens, in pixels of the screen. Nothing is stored before it ends. */
interface Gesture {
    /** Follows the pointer. The trace is drawn, and starts where the press was. */
    default void drag(Point2D to, List<Point2D> trace) {
        trace.add(to);
    }

    /** Ends a gesture in which the pointer moved. */
    default void drop(List<Point2D> trace) {}

    /** Ends a gesture in which it did not. */
    default void click(Point2D at) {}
}
