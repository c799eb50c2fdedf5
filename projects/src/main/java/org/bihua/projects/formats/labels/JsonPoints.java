package org.bihua.projects.formats.labels;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Arrays;
import org.bihua.projects.formats.input.Limits;
import org.bihua.projects.formats.truth.Outline;

/** The {@code "points": [[x, y], ...]} of LabelMe and PPOCRLabel. */
final class JsonPoints {
    private JsonPoints() {}

    /** x0, y0, x1, y1 and so on, of the shape that has this place in its list, from 1. */
    static double[] of(JsonNode shape, int number) throws IOException {
        JsonNode points = shape.path("points");
        double[] xy = new double[2 * points.size()];
        for (int i = 0; i < xy.length; i++) {
            JsonNode value = points.path(i / 2).path(i % 2);
            xy[i] = points.path(i / 2).size() == 2 ? value.asDouble(Double.NaN) : Double.NaN;
            Limits.requireCoordinate(xy[i]);
        }
        if (xy.length < 4 || Arrays.stream(xy).anyMatch(Double::isNaN)) {
            throw new IOException("the points of box " + number + " are not two or more pairs of x and y");
        }
        return xy;
    }

    /** Two points are opposite corners. */
    static Outline outlineOf(double[] xy) {
        return xy.length == 4 ? Outline.between(xy[0], xy[1], xy[2], xy[3]) : Outline.through(xy);
    }
}
