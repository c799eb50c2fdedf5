package org.bihua.engine.strokecode;

import java.util.List;
import org.bihua.engine.sample.Box;

/** The elements of a glyph, and which of them touch or cross. */
final class Contacts {
    /** A stroke crosses another only if it goes on this share of the glyph's size beyond it. */
    static final double OVERSHOOT = 0.05;

    private final List<Element> elements;
    private final double size;
    private final Box[] bounds;
    private final boolean[][] meets;
    private final boolean[][] crosses;

    Contacts(List<Element> elements, double size, Tolerances tolerances) {
        this.elements = elements;
        this.size = size;
        int count = elements.size();
        bounds = new Box[count];
        meets = new boolean[count][count];
        crosses = new boolean[count][count];
        double reach = tolerances.touch() * size;
        for (int i = 0; i < count; i++) {
            bounds[i] = elements.get(i).bounds();
            for (int j = 0; j < i; j++) {
                if (near(bounds[i], bounds[j], reach)) {
                    List<Point> one = elements.get(i).points();
                    List<Point> other = elements.get(j).points();
                    crosses[i][j] = Polylines.crossings(one, other, OVERSHOOT * size) > 0;
                    crosses[j][i] = crosses[i][j];
                    meets[i][j] = crosses[i][j] || reaches(one, other, reach) || reaches(other, one, reach);
                    meets[j][i] = meets[i][j];
                }
            }
        }
    }

    private static boolean near(Box one, Box other, double reach) {
        return one.x() - reach <= other.right()
                && other.x() - reach <= one.right()
                && one.y() - reach <= other.bottom()
                && other.y() - reach <= one.bottom();
    }

    private static boolean reaches(List<Point> line, List<Point> other, double reach) {
        for (Point point : line) {
            if (Polylines.distance(point, other) <= reach) {
                return true;
            }
        }
        return false;
    }

    int count() {
        return elements.size();
    }

    /** The glyph's size. */
    double size() {
        return size;
    }

    Element element(int index) {
        return elements.get(index);
    }

    Box bounds(int index) {
        return bounds[index];
    }

    /** Whether two elements touch or cross. */
    boolean meet(int one, int other) {
        return meets[one][other];
    }

    boolean cross(int one, int other) {
        return crosses[one][other];
    }
}
