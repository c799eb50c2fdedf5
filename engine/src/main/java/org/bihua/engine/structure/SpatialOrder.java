package org.bihua.engine.structure;

import java.util.ArrayList;
import java.util.List;
import org.bihua.engine.sample.Box;

/** An order of strokes that depends less on the writer: clearly above or left comes first, else writing order. */
final class SpatialOrder {
    /** Two strokes may overlap by this much and still lie clearly apart. */
    private static final double OVERLAP = 0.02;

    private SpatialOrder() {}

    /** The indices of strokes with these boxes. Both lists run backwards for a tail. */
    static List<Integer> of(List<Box> strokes, Position position) {
        int forwards = position == Position.HEAD ? 1 : -1;
        List<Integer> order = new ArrayList<>();
        for (Box stroke : strokes) {
            int place = order.size();
            while (place > 0 && forwards * lead(stroke, strokes.get(order.get(place - 1))) > 0) {
                place--;
            }
            order.add(place, order.size());
        }
        return order;
    }

    /** 1 if the first stroke leads, -1 if the other does, and 0 if neither does or, as lower left and upper right, both. */
    private static int lead(Box one, Box other) {
        return Boolean.compare(isAboveOrLeft(one, other), isAboveOrLeft(other, one));
    }

    private static boolean isAboveOrLeft(Box one, Box other) {
        return one.bottom() < other.y() + OVERLAP || one.right() < other.x() + OVERLAP;
    }
}
