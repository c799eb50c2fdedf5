package org.bihua.studio.canvas;

import java.util.List;
import javafx.geometry.Point2D;
import org.bihua.engine.ink.Stroke;

/** What the pointer has drawn, as the engine takes it. */
public final class Strokes {
    private Strokes() {}

    public static Stroke through(List<Point2D> points) {
        float[] xy = new float[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            xy[2 * i] = (float) points.get(i).getX();
            xy[2 * i + 1] = (float) points.get(i).getY();
        }
        return Stroke.of(xy);
    }
}
