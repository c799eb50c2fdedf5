package org.bihua.engine.classify;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bihua.engine.numeric.Matrices;
import org.bihua.engine.numeric.Vectors;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;

/** Two LVQ prototypes for each class, with each dimension quantised to one byte by its own k-means. */
@Internal
public final class Prototypes {
    public static final int PER_CLASS = 2;

    /** LDA puts the most telling dimensions first, and these are enough to rule out nearly every class. */
    private static final int COARSE_DIMENSIONS = 48;

    private static final int COARSE_SURVIVORS = 160;

    private final List<Codebook> dimensions;
    private final float[][] points;
    private final float[] squares;

    /** One row for each coarse dimension, which holds -2 times every class's centre. */
    private final float[][] coarseCentres;

    private final float[] coarseSquares;

    private Prototypes(List<Codebook> dimensions) {
        this.dimensions = dimensions;
        points = Matrices.transposed(dimensions.stream().map(Codebook::values).toArray(float[][]::new));
        squares = new float[points.length];
        for (int i = 0; i < points.length; i++) {
            squares[i] = Vectors.dot(points[i], points[i]);
        }
        coarseCentres = new float[Math.min(COARSE_DIMENSIONS, dimensions.size())][points.length / PER_CLASS];
        coarseSquares = new float[points.length / PER_CLASS];
        for (int type = 0; type < coarseSquares.length; type++) {
            float[] centre = Vectors.mean(of(type));
            for (int dimension = 0; dimension < coarseCentres.length; dimension++) {
                coarseCentres[dimension][type] = -2 * centre[dimension];
                coarseSquares[type] += centre[dimension] * centre[dimension];
            }
        }
    }

    /** Quantises the prototypes of class 0, then those of class 1, and so on. */
    public static Prototypes quantising(float[][] points) {
        return new Prototypes(Arrays.stream(Matrices.transposed(points))
                .parallel()
                .map(Codebook::fit)
                .toList());
    }

    /** Quantises other prototypes by these ones' centres, so that those which have not moved stay exactly as they are. */
    public Prototypes requantising(float[][] moved) {
        float[][] values = Matrices.transposed(moved);
        return new Prototypes(IntStream.range(0, values.length)
                .mapToObj(dimension -> dimensions.get(dimension).holding(values[dimension]))
                .toList());
    }

    public float[][] of(int type) {
        return Arrays.copyOfRange(points, PER_CLASS * type, PER_CLASS * (type + 1));
    }

    /** The squared distance to a class's nearer prototype. */
    float distance(float[] point, int type) {
        return Math.min(
                Vectors.squaredDistance(point, points[PER_CLASS * type]),
                Vectors.squaredDistance(point, points[PER_CLASS * type + 1]));
    }

    /** The nearest classes, the nearest first. */
    public int[] nearest(float[] point, int count) {
        float[] coarse = coarseSquares.clone();
        Vectors.addCombination(coarse, point, coarseCentres);
        int[] survivors = Vectors.smallestUnordered(coarse, Math.min(COARSE_SURVIVORS, 6 * count));
        int[] nearest = Vectors.smallest(shiftedDistances(point, survivors), count);
        Arrays.setAll(nearest, rank -> survivors[nearest[rank]]);
        return nearest;
    }

    /** The classes' distances, each less the point's own square, which does not change their order. */
    private float[] shiftedDistances(float[] point, int[] types) {
        float[][] rows = new float[PER_CLASS * types.length][];
        for (int i = 0; i < types.length; i++) {
            rows[PER_CLASS * i] = points[PER_CLASS * types[i]];
            rows[PER_CLASS * i + 1] = points[PER_CLASS * types[i] + 1];
        }
        float[] products = Vectors.dots(point, rows);
        float[] distances = new float[types.length];
        for (int i = 0; i < types.length; i++) {
            distances[i] = Math.min(
                    squares[PER_CLASS * types[i]] - 2 * products[PER_CLASS * i],
                    squares[PER_CLASS * types[i] + 1] - 2 * products[PER_CLASS * i + 1]);
        }
        return distances;
    }

    static Prototypes read(BinaryInput in) throws IOException {
        return new Prototypes(in.readList(Codebook::read));
    }

    void write(BinaryOutput out) throws IOException {
        out.writeList(dimensions, Codebook::write);
    }
}
