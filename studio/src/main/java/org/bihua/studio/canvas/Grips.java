package org.bihua.studio.canvas;

import java.util.Comparator;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.bihua.engine.sample.Box;

/** The boundary handles of one row, in the screen's coordinates: a line through the row with a knob at its end. */
final class Grips {
    private static final double OVERHANG = 5;
    private static final double KNOB_WIDTH = 7;
    private static final double KNOB_LENGTH = 15;
    private static final double REACH = 4;

    private final Row row;
    private final Viewport view;

    Grips(Row row, Viewport view) {
        this.row = row;
        this.view = view;
    }

    Optional<Handle> at(double x, double y) {
        return row.handles().stream()
                .filter(handle -> Boxes.grown(lineOf(handle), REACH).contains(x, y)
                        || Boxes.grown(knobOf(handle), REACH).contains(x, y))
                .min(Comparator.comparingDouble(
                        handle -> Math.abs(handle.position() - row.along(view.toSample(x, y)))));
    }

    void paint(GraphicsContext g, Place selected, Box screen, Palette palette) {
        for (Handle handle : row.handles()) {
            if (Boxes.meet(lineOf(handle).union(knobOf(handle)), screen)) {
                boolean near = handle.before().place().equals(selected)
                        || handle.after().place().equals(selected);
                Color colour = near ? palette.accent() : palette.faint();
                Boxes.fill(g, lineOf(handle), Palette.faded(colour, near ? 0.9 : 0.45), 0);
                Boxes.fill(g, knobOf(handle), near ? colour : palette.paper(), KNOB_WIDTH);
                Boxes.outline(g, knobOf(handle), colour, 1, KNOB_WIDTH);
            }
        }
    }

    private Box lineOf(Handle handle) {
        Box band = row.along(view.toScreen(row.box()));
        Point2D at = row.point(handle.position(), 0);
        double along = Math.floor(row.along(view.toScreen(at.getX(), at.getY())));
        return row.along(new Box(along, band.y() - OVERHANG, 1, band.height() + 2 * OVERHANG));
    }

    private Box knobOf(Handle handle) {
        Box line = row.along(lineOf(handle));
        double across = row.vertical() ? line.y() - KNOB_LENGTH : line.bottom();
        return row.along(new Box(line.centreX() - KNOB_WIDTH / 2, across, KNOB_WIDTH, KNOB_LENGTH));
    }
}
