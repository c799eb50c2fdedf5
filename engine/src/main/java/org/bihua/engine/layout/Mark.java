package org.bihua.engine.layout;

import java.util.List;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Region;

/** A stroke or a blob, with points spread evenly along it. */
record Mark(Region region, Box box, List<Point> points) {
    record Point(double x, double y) {}
}
