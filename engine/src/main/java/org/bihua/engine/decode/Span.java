package org.bihua.engine.decode;

import org.bihua.engine.segment.Piece;
import org.bihua.engine.segment.Segmentation;
import org.jspecify.annotations.Nullable;

/** A run of pieces that may be one glyph, with the evidence that does not depend on its label. */
final class Span {
    final int from;
    final int to;
    final Piece glyph;
    final Cues cues;

    /** Where along the line its share begins and ends. The shares of a path's spans do not overlap. */
    final double start;

    final double end;

    /** The label that a person gave this ink, if any. */
    final @Nullable String heldLabel;

    /** The pair perceptron's answer for each span before this one, by its number of pieces; 0 until it is asked. */
    final double[] pairs;

    Span(int from, int to, Piece glyph, double start, double end, Cues cues, @Nullable String heldLabel) {
        this.from = from;
        this.to = to;
        this.glyph = glyph;
        this.start = start;
        this.end = end;
        this.cues = cues;
        this.heldLabel = heldLabel;
        pairs = new double[Segmentation.MOST_PIECES + 1];
    }
}
