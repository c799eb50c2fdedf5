package org.bihua.engine.strokecode;

import java.util.List;
import org.bihua.engine.sample.Box;

/**
 * One stroke element of a glyph.
 *
 * @param points its centre line: two points or more
 * @param part the part of the glyph's form that it belongs to, from 0
 */
public record Element(ElementType type, List<Point> points, int part) {
    public Element {
        points = List.copyOf(points);
        if (points.size() < 2) {
            throw new IllegalArgumentException("an element needs two points or more");
        }
    }

    /** The length of the centre line. */
    public double length() {
        return Polylines.length(points);
    }

    public Box bounds() {
        return Polylines.bounds(points);
    }

    Element inPart(int newPart) {
        return newPart == part ? this : new Element(type, points, newPart);
    }
}
