package org.bihua.engine.features;

import java.util.Arrays;

/**
 * Pseudo-2D bi-moment normalisation. Three soft strips across each axis are each centred and
 * scaled by their own moments, which also evens out slant and lopsided halves.
 */
final class Normaliser {
    private static final int STRIPS = 3;

    private Normaliser() {}

    /** Where the arrows lie in the unit square: all their x, then all their y. */
    static float[][] places(Arrows arrows, Shape shape) {
        float[][] places = arrows.places();
        float[] weights = arrows.lengths();
        Moments[] whole = {Moments.of(places[0], weights), Moments.of(places[1], weights)};
        float[][] normalised = new float[2][];
        for (int axis = 0; axis < 2; axis++) {
            float[][] shares = stripShares(places[1 - axis], whole[1 - axis], shape);
            // A narrow glyph stays somewhat narrow, or 一 and 丨 would both fill the square.
            double ratio = Math.min(1, whole[axis].span() / whole[1 - axis].span());
            double size = Math.sqrt(Math.sin(Math.PI / 2 * ratio));
            normalised[axis] = blendStrips(places[axis], weights, shares, (float) (size / (2 * shape.reach())));
        }
        return normalised;
    }

    private static float[][] stripShares(float[] across, Moments moments, Shape shape) {
        float[][] shares = new float[STRIPS][across.length];
        float bend = (float) shape.bend();
        float reach = (float) shape.reach();
        for (int i = 0; i < across.length; i++) {
            float offset = moments.standardised(across[i]) / reach;
            float outer = bend * Math.min(1, Math.abs(offset));
            shares[offset < 0 ? 0 : 2][i] = outer;
            shares[1][i] = 1 - outer;
        }
        return shares;
    }

    private static float[] blendStrips(float[] places, float[] weights, float[][] shares, float scale) {
        float[] normalised = new float[places.length];
        Arrays.fill(normalised, 0.5f);
        float[] stripWeights = new float[places.length];
        for (float[] share : shares) {
            for (int i = 0; i < places.length; i++) {
                stripWeights[i] = weights[i] * share[i];
            }
            Moments strip = Moments.of(places, stripWeights);
            for (int i = 0; i < places.length; i++) {
                normalised[i] += scale * share[i] * strip.standardised(places[i]);
            }
        }
        return normalised;
    }
}
