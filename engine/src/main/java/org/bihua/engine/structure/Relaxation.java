package org.bihua.engine.structure;

import java.util.Arrays;
import org.bihua.engine.numeric.Vectors;

/**
 * Matches two sketches in any stroke order. Every pair of segments starts at the cost of its attributes; each round
 * then draws that towards the cost of the pairs written just before and after it, so that runs support each other.
 */
final class Relaxation {
    private static final int ROUNDS = 4;
    private static final float PLACE = 1.1f;
    private static final float DIRECTION = 0.5f;
    private static final float LENGTH = 0.1f;
    private static final float ORDER = 0.18f;
    private static final float CROSSING = 0.03f;
    private static final float LIFTED_STROKE = 1.5f;
    private static final float DRAWN_LIFT = 0.2f;

    /** The neighbours' share in a pair's cost. */
    private static final float SUPPORT = 0.7f;

    /** What it costs for two segments to share a partner. */
    private static final float SHARING = 0.08f;

    /** What a pair with no good neighbour is charged, as where the stroke order departs from the reference. */
    private static final float UNSUPPORTED = 1.3f;

    private static final float UNMATCHED = 1.5f;

    private Relaxation() {}

    /** How badly the segments of each sketch fit their best partners in the other. */
    static double cost(Sketch input, Sketch reference, Work work) {
        work.add((1L + ROUNDS) * input.size * reference.size);
        float[][] own = attributeCosts(input, reference);
        float[][] costs = own;
        for (int round = 0; round < ROUNDS; round++) {
            costs = relaxed(own, costs);
        }
        float[] ofInput = new float[input.size];
        float[] ofReference = new float[reference.size];
        Arrays.fill(ofInput, UNMATCHED);
        Arrays.fill(ofReference, UNMATCHED);
        for (int i = 0; i < input.size; i++) {
            for (int j = 0; j < reference.size; j++) {
                ofInput[i] = Math.min(ofInput[i], costs[i + 1][j + 1]);
                ofReference[j] = Math.min(ofReference[j], costs[i + 1][j + 1]);
            }
        }
        // The reference's side is scaled to the input's size, or simple characters would always be cheaper.
        double scale = input.totalWeight() / Math.max(1, reference.totalWeight());
        return Vectors.dot(ofInput, input.weight) + scale * Vectors.dot(ofReference, reference.weight);
    }

    private static float[][] attributeCosts(Sketch a, Sketch b) {
        float[][] costs = bordered(a.size, b.size);
        for (int i = 0; i < a.size; i++) {
            float[] row = costs[i + 1];
            float penChange = a.lifted[i] > 0 ? LIFTED_STROKE : DRAWN_LIFT;
            for (int j = 0; j < b.size; j++) {
                row[j + 1] = PLACE * Segment.norm(a.x[i] - b.x[j], a.y[i] - b.y[j])
                        + DIRECTION * Segment.norm(a.cos[i] - b.cos[j], a.sin[i] - b.sin[j])
                        + LENGTH * Math.abs(a.length[i] - b.length[j])
                        + ORDER * Math.abs(a.order[i] - b.order[j])
                        + CROSSING * Math.abs(a.crossedAcross[i] - b.crossedAcross[j])
                        + CROSSING * Math.abs(a.crossedDown[i] - b.crossedDown[j])
                        + penChange * Math.abs(a.lifted[i] - b.lifted[j]);
            }
        }
        return costs;
    }

    private static float[][] relaxed(float[][] own, float[][] costs) {
        float[][] next = bordered(own.length - 2, own[0].length - 2);
        for (int i = 1; i < own.length - 1; i++) {
            float[] earlier = costs[i - 1];
            float[] row = costs[i];
            float[] later = costs[i + 1];
            for (int j = 1; j < row.length - 1; j++) {
                float support =
                        support(earlier[j - 1], earlier[j], row[j - 1]) + support(later[j + 1], later[j], row[j + 1]);
                next[i][j] = (1 - SUPPORT) * own[i][j] + SUPPORT / 2 * support;
            }
        }
        return next;
    }

    private static float support(float bothMove, float inputMoves, float referenceMoves) {
        return Math.min(Math.min(bothMove, UNSUPPORTED), Math.min(inputMoves, referenceMoves) + SHARING);
    }

    /** A table with a margin that supports no pair but the first with the first and the last with the last. */
    private static float[][] bordered(int rows, int columns) {
        float[][] table = new float[rows + 2][columns + 2];
        for (float[] row : table) {
            Arrays.fill(row, UNSUPPORTED);
        }
        table[0][0] = 0;
        table[rows + 1][columns + 1] = 0;
        return table;
    }
}
