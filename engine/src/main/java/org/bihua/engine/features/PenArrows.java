package org.bihua.engine.features;

import java.util.List;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Box;

/** Follows the pen, also through the air, so that joined-up and separate strokes look alike. */
final class PenArrows {
    private static final float LIFT_WEIGHT = 0.4f;
    private static final int STEPS_PER_SIDE = 24;

    private PenArrows() {}

    static Arrows of(List<Stroke> strokes, Box bounds) {
        Arrows arrows = new Arrows(10 * STEPS_PER_SIDE);
        double scale = 1 / Math.max(bounds.longerSide(), Float.MIN_NORMAL);
        float lastX = Float.NaN;
        float lastY = Float.NaN;
        for (Stroke stroke : strokes) {
            for (int i = 0; i < stroke.size(); i++) {
                float x = (float) ((stroke.x(i) - bounds.x()) * scale);
                float y = (float) ((stroke.y(i) - bounds.y()) * scale);
                if (!Float.isNaN(lastX)) {
                    addMove(arrows, lastX, lastY, x - lastX, y - lastY, i == 0 ? LIFT_WEIGHT : 1);
                }
                lastX = x;
                lastY = y;
            }
        }
        return arrows;
    }

    private static void addMove(Arrows arrows, float x, float y, float dx, float dy, float weight) {
        int steps = (int) Math.ceil(STEPS_PER_SIDE * Math.sqrt(dx * dx + dy * dy));
        for (int step = 0; step < steps; step++) {
            float along = (step + 0.5f) / steps;
            arrows.add(x + along * dx, y + along * dy, weight * dx / steps, weight * dy / steps);
        }
    }
}
