package org.bihua.engine.structure;

import org.bihua.engine.numeric.Vectors;

/** A glyph, or a half of one, as short segments with the attributes that relaxation compares. */
final class Sketch {
    /** Longer segments are split evenly, so that it matters little where a curve was broken. */
    private static final float LONGEST = 0.6f;

    private static final float VIRTUAL_WEIGHT = 0.7f;

    /** Places count from a point this far on the way from the glyph's centre to the sketch's own. */
    private static final float CENTRING = 0.4f;

    final int size;
    final float[] x;
    final float[] y;
    final float[] cos;
    final float[] sin;
    final float[] length;

    /** 1 if the pen is in the air, else 0. */
    final float[] lifted;

    /** The share of the path that is written before the segment's middle. */
    final float[] order;

    /** The strokes that a ray from the segment's middle crosses to its left, less those to its right. */
    final float[] crossedAcross;

    /** The same, above and below. */
    final float[] crossedDown;

    final float[] weight;

    Sketch(Chain chain) {
        size = chain.segments().stream().mapToInt(Sketch::pieces).sum();
        x = new float[size];
        y = new float[size];
        cos = new float[size];
        sin = new float[size];
        length = new float[size];
        lifted = new float[size];
        order = new float[size];
        crossedAcross = new float[size];
        crossedDown = new float[size];
        weight = new float[size];
        float total = chain.length() + Float.MIN_NORMAL;
        float written = 0;
        int i = 0;
        for (int own = 0; own < chain.size(); own++) {
            Segment segment = chain.get(own);
            int pieces = pieces(segment);
            float span = segment.length() + Float.MIN_NORMAL;
            for (int piece = 0; piece < pieces; piece++, i++) {
                float along = (piece + 0.5f) / pieces;
                x[i] = segment.x0() + along * segment.dx();
                y[i] = segment.y0() + along * segment.dy();
                cos[i] = segment.dx() / span;
                sin[i] = segment.dy() / span;
                length[i] = span / pieces;
                lifted[i] = segment.virtual() ? 1 : 0;
                order[i] = (written + along * span) / total;
                weight[i] = segment.virtual() ? VIRTUAL_WEIGHT : 1;
                countCrossings(i, own, chain);
            }
            written += span;
        }
        centre(x);
        centre(y);
    }

    float totalWeight() {
        return Vectors.sum(weight);
    }

    private void centre(float[] places) {
        float shift = CENTRING * Vectors.sum(places) / Math.max(1, size);
        for (int i = 0; i < size; i++) {
            places[i] -= shift;
        }
    }

    private static int pieces(Segment segment) {
        return 1 + (int) (segment.length() / LONGEST);
    }

    private void countCrossings(int i, int own, Chain chain) {
        for (int k = 0; k < chain.size(); k++) {
            Segment other = chain.get(k);
            if (other.virtual() || k == own) {
                continue;
            }
            if ((other.y0() < y[i]) != (other.y1() < y[i])) {
                crossedAcross[i] += Math.signum(x[i] - other.x0() - (y[i] - other.y0()) / other.dy() * other.dx());
            }
            if ((other.x0() < x[i]) != (other.x1() < x[i])) {
                crossedDown[i] += Math.signum(y[i] - other.y0() - (x[i] - other.x0()) / other.dx() * other.dy());
            }
        }
    }
}
