package org.bihua.engine.layout;

import org.bihua.engine.sample.Layout;

/** Coordinates in which lines run along, and follow each other across: downwards for rows, leftwards for columns. */
record Frame(Layout layout, double slope) {
    double along(double x, double y) {
        return layout == Layout.VERTICAL ? y : x;
    }

    double across(double x, double y) {
        return layout == Layout.VERTICAL ? -x - slope * y : y - slope * x;
    }

    double along(Mark.Point point) {
        return along(point.x(), point.y());
    }

    double across(Mark.Point point) {
        return across(point.x(), point.y());
    }
}
