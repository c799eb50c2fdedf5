package org.bihua.engine.ink;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The path of the pen from touching down to lifting: one point or more, with y pointing down. */
public final class Stroke {
    private final float[] xy;

    private Stroke(float[] xy) {
        this.xy = xy;
    }

    /** A stroke through the points x0, y0, x1, y1 and so on. */
    public static Stroke of(float... xy) {
        if (xy.length == 0 || xy.length % 2 != 0) {
            throw new IllegalArgumentException(
                    "a stroke needs pairs of coordinates, but got " + xy.length + " numbers");
        }
        for (float value : xy) {
            if (!Float.isFinite(value)) {
                throw new IllegalArgumentException("a stroke has the coordinate " + value);
            }
        }
        return new Stroke(xy.clone());
    }

    /** The number of points. */
    public int size() {
        return xy.length / 2;
    }

    public float x(int point) {
        return xy[2 * point];
    }

    public float y(int point) {
        return xy[2 * point + 1];
    }

    /** The points {@code from} up to, but not including, {@code to}. */
    public Stroke slice(int from, int to) {
        return from == 0 && to == size() ? this : of(Arrays.copyOfRange(xy, 2 * from, 2 * to));
    }

    /** The distance that the pen travels. */
    public double length() {
        double length = 0;
        for (int i = 1; i < size(); i++) {
            double dx = x(i) - x(i - 1);
            double dy = y(i) - y(i - 1);
            length += Math.sqrt(dx * dx + dy * dy);
        }
        return length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stroke stroke && Arrays.equals(xy, stroke.xy);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(xy);
    }

    @Override
    public String toString() {
        return "Stroke" + Arrays.toString(xy);
    }
}
