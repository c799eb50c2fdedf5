package org.bihua.engine.strokecode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Joins straight strokes, the end of one to the start of the next, into the five turning elements (section 2.1). */
final class Turns {
    private final List<Straight> waiting;
    private final double reach;

    /** The downward legs of the 横折 found so far. */
    private final List<Straight> rightSides = new ArrayList<>();

    private Turns(List<Straight> straights, double reach) {
        this.waiting = new ArrayList<>(straights);
        this.reach = reach;
    }

    /** The elements, in no useful order and all in part 0. */
    static List<Element> join(List<Straight> straights, double size, Tolerances tolerances) {
        return new Turns(straights, tolerances.join() * size).elements();
    }

    private List<Element> elements() {
        // From the top, so that a zigzag such as 纟 is paired as it is written.
        waiting.sort(Comparator.comparingDouble(
                straight -> straight.start().y() + straight.end().y()));
        List<Element> elements = new ArrayList<>();
        for (boolean horizontalsOnly : new boolean[] {true, false}) {
            for (Straight first : List.copyOf(waiting)) {
                boolean due = !horizontalsOnly || (first.type() == ElementType.HORIZONTAL && !endsZigzag(first));
                Straight second = due && first.hook() == null && waiting.contains(first) ? sequelOf(first) : null;
                if (second != null) {
                    elements.add(joined(first, second));
                }
            }
        }
        waiting.forEach(straight -> elements.add(alone(straight)));
        return elements;
    }

    /** Whether a 横 starts where a 撇 ends, and so belongs to that 撇折 before any 横折. */
    private boolean endsZigzag(Straight horizontal) {
        for (Straight other : waiting) {
            if (other.type() == ElementType.LEFT_FALLING && other.end().equals(horizontal.start())) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Straight sequelOf(Straight first) {
        Straight nearest = null;
        double least = reach;
        for (Straight second : waiting) {
            double gap = first.end().distanceTo(second.start());
            if (gap <= least && turnOf(first, second.type()) != null && !closesBox(second)) {
                least = gap;
                nearest = second;
            }
        }
        return nearest;
    }

    /** The bottom of 口 is a stroke of its own, though it starts where the left side ends. */
    private boolean closesBox(Straight bottom) {
        return bottom.type() == ElementType.HORIZONTAL
                && rightSides.stream()
                        .anyMatch(side -> side.end().x() > bottom.start().x() + reach
                                && (Polylines.distance(bottom.end(), side.points()) <= reach
                                        || Polylines.distance(side.end(), bottom.points()) <= reach));
    }

    private Element joined(Straight first, Straight second) {
        waiting.remove(first);
        waiting.remove(second);
        ElementType type = Objects.requireNonNull(turnOf(first, second.type()));
        if (type == ElementType.HORIZONTAL_TURN) {
            rightSides.add(second);
        }
        List<Point> points = new ArrayList<>(first.points());
        points.set(points.size() - 1, first.end().halfwayTo(second.start()));
        points.addAll(second.points().subList(1, second.points().size()));
        return new Element(type, points, 0);
    }

    private static @Nullable ElementType turnOf(Straight first, ElementType second) {
        boolean level = second == ElementType.HORIZONTAL;
        boolean down = second == ElementType.VERTICAL || second == ElementType.LEFT_FALLING;
        // The first stroke of 女 is steep enough to pass for a 竖.
        boolean steepFalling = second == ElementType.RIGHT_FALLING
                && first.end().x() < first.start().x();
        return switch (first.type()) {
            case HORIZONTAL -> down ? ElementType.HORIZONTAL_TURN : null;
            case VERTICAL -> level ? ElementType.VERTICAL_TURN : steepFalling ? ElementType.LEFT_FALLING_TURN : null;
            case LEFT_FALLING -> down ? null : ElementType.LEFT_FALLING_TURN;
            default -> level ? ElementType.SLANTING_HOOK : down ? ElementType.CURVED_HOOK : null;
        };
    }

    /** A hook to the right turns a stroke; one to the left leaves a 竖 a 竖, as table 2 has it. */
    private static Element alone(Straight straight) {
        Point tip = straight.hook();
        ElementType type = straight.type();
        if (tip != null) {
            boolean right = tip.x() > straight.end().x();
            boolean up = straight.end().y() - tip.y() > straight.end().x() - tip.x();
            type = switch (type) {
                case VERTICAL -> right ? ElementType.VERTICAL_TURN : type;
                case LEFT_FALLING -> right ? ElementType.LEFT_FALLING_TURN : type;
                case RIGHT_FALLING -> up ? ElementType.SLANTING_HOOK : ElementType.CURVED_HOOK;
                default -> type;
            };
        }
        if (tip == null || type == straight.type()) {
            return new Element(type, straight.points(), 0);
        }
        List<Point> points = new ArrayList<>(straight.points());
        points.add(tip);
        return new Element(type, points, 0);
    }
}
