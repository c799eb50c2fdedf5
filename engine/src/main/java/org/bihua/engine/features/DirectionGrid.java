package org.bihua.engine.features;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bihua.engine.numeric.Matrices;
import org.bihua.engine.numeric.Vectors;

/** Sums arrows by direction and cell. An arrow keeps the direction it had before the glyph was normalised. */
final class DirectionGrid {
    private static final int CELLS = 8;
    private static final int DIRECTIONS = 8;
    static final int SIZE = CELLS * CELLS * DIRECTIONS;

    /** Arrows are first summed on a grid this fine, which is then blurred down to the cells. */
    private static final int FINE = 32;

    private static final float ROOT_TWO = (float) Math.sqrt(2);
    private static final Map<Shape, float[][]> BLURS = new ConcurrentHashMap<>();

    private DirectionGrid() {}

    /** The square roots of the cells' shares of the whole, which makes a vector of unit length. */
    static float[] of(Arrows arrows, Shape shape) {
        float[][] places = Normaliser.places(arrows, shape);
        float[][] blur = BLURS.computeIfAbsent(shape, DirectionGrid::blur);
        float[][] fineRows = new float[FINE][];
        Arrays.setAll(fineRows, row -> new float[FINE * DIRECTIONS]);
        for (int i = 0; i < arrows.count(); i++) {
            add(fineRows[fine(places[1][i])], DIRECTIONS * fine(places[0][i]), arrows.dx(i), arrows.dy(i));
        }
        float[][] cells = Matrices.times(blur, byColumn(Matrices.times(blur, fineRows)));
        float[] features = new float[SIZE];
        for (int column = 0; column < CELLS; column++) {
            System.arraycopy(cells[column], 0, features, column * CELLS * DIRECTIONS, CELLS * DIRECTIONS);
        }
        float total = Vectors.sum(features) + Float.MIN_NORMAL;
        for (int i = 0; i < SIZE; i++) {
            features[i] = (float) Math.sqrt(features[i] / total);
        }
        return features;
    }

    /** Splits an arrow between the straight and the diagonal direction that it lies between. */
    private static void add(float[] row, int cell, float dx, float dy) {
        float across = Math.abs(dx);
        float down = Math.abs(dy);
        // Signs, not comparisons: the processor cannot predict these branches.
        int leftward = sign(dx);
        int upward = sign(dy);
        int steep = sign(across - down);
        row[cell + 2 * steep + steep * upward + (1 - steep) * leftward] += Math.abs(across - down);
        row[cell + 4 + 2 * upward + leftward] += ROOT_TWO * Math.min(across, down);
    }

    private static int sign(float value) {
        return Float.floatToRawIntBits(value) >>> (Integer.SIZE - 1);
    }

    private static float[][] byColumn(float[][] rows) {
        float[][] columns = new float[FINE][];
        for (int column = 0; column < FINE; column++) {
            columns[column] = new float[CELLS * DIRECTIONS];
            for (int row = 0; row < CELLS; row++) {
                System.arraycopy(rows[row], column * DIRECTIONS, columns[column], row * DIRECTIONS, DIRECTIONS);
            }
        }
        return columns;
    }

    private static int fine(float place) {
        return Math.max(0, Math.min(FINE - 1, (int) (place * FINE)));
    }

    /** For each cell, the weight of each step of the fine grid. */
    private static float[][] blur(Shape shape) {
        float[][] weights = new float[CELLS][FINE];
        for (int step = 0; step < FINE; step++) {
            for (int cell = 0; cell < CELLS; cell++) {
                double offset = ((step + 0.5) * CELLS / FINE - (cell + 0.5)) / shape.blur();
                // Cut off, because products of tiny floats are slow.
                weights[cell][step] = Math.abs(offset) < 4 ? (float) Math.exp(-offset * offset / 2) : 0;
            }
        }
        return weights;
    }
}
