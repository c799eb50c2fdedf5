package org.bihua.studio.tools;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import org.bihua.engine.sample.Box;
import org.bihua.studio.canvas.Feedback;
import org.bihua.studio.canvas.Pointer;
import org.bihua.studio.canvas.Tool;

/** A gesture that draws a line, and does something with it at the end. */
abstract class Trace implements Tool.Gesture {
    final List<Point2D> path = new ArrayList<>();

    Trace(Pointer start) {
        path.add(start.at());
    }

    @Override
    public final Feedback drag(Pointer pointer) {
        path.add(pointer.at());
        return Feedback.of(List.of(), path);
    }

    Box bounds() {
        return path.stream()
                .map(point -> new Box(point.getX(), point.getY(), 0, 0))
                .reduce(Box::union)
                .orElseThrow();
    }
}
