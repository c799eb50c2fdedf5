package org.bihua.engine.features;

import java.util.Arrays;

/** A glyph as many short arrows, each with a place and a direction. An arrow counts for as much as it is long. */
final class Arrows {
    /** All x, all y, all dx and all dy. */
    private final float[][] fields;

    private int count;

    Arrows(int capacity) {
        fields = new float[4][];
        Arrays.setAll(fields, field -> new float[capacity]);
    }

    void add(float x, float y, float dx, float dy) {
        if (count == fields[0].length) {
            Arrays.setAll(fields, field -> Arrays.copyOf(fields[field], 2 * count));
        }
        fields[0][count] = x;
        fields[1][count] = y;
        fields[2][count] = dx;
        fields[3][count++] = dy;
    }

    int count() {
        return count;
    }

    /** All x, then all y. */
    float[][] places() {
        return new float[][] {Arrays.copyOf(fields[0], count), Arrays.copyOf(fields[1], count)};
    }

    float dx(int arrow) {
        return fields[2][arrow];
    }

    float dy(int arrow) {
        return fields[3][arrow];
    }

    float[] lengths() {
        float[] lengths = new float[count];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = (float) Math.sqrt(dx(i) * dx(i) + dy(i) * dy(i));
        }
        return lengths;
    }
}
