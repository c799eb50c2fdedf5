package org.bihua.studio.canvas;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.bihua.engine.sample.Box;

/** What painting and pointing need of boxes. */
public final class Boxes {
    private Boxes() {}

    public static Box grown(Box box, double margin) {
        return new Box(box.x() - margin, box.y() - margin, box.width() + 2 * margin, box.height() + 2 * margin);
    }

    public static boolean meet(Box one, Box other) {
        return one.x() <= other.right()
                && other.x() <= one.right()
                && one.y() <= other.bottom()
                && other.y() <= one.bottom();
    }

    public static void fill(GraphicsContext g, Box box, Color colour, double arc) {
        g.setFill(colour);
        g.fillRoundRect(box.x(), box.y(), box.width(), box.height(), arc, arc);
    }

    public static void outline(GraphicsContext g, Box box, Color colour, double width, double arc) {
        g.setStroke(colour);
        g.setLineWidth(width);
        g.strokeRoundRect(box.x(), box.y(), box.width(), box.height(), arc, arc);
    }
}
