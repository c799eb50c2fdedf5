package org.bihua.engine.segment;

import org.bihua.engine.sample.Box;

/** Collects a perceptron's inputs: places and lengths in glyph sizes, from an origin on the line's middle. */
final class Measures {
    private static final double LIMIT = 2.5;

    /** Brings the inputs near unit variance, where a perceptron learns fastest. */
    private static final double GAIN = 2;

    private final double size;
    private final double originX;
    private final double originY;
    private final float[] values;
    private int count;

    /** Overlaid ink is always measured from the centre of its box. */
    Measures(Line line, double x, int inputs) {
        size = line.size();
        originX = line.isOverlaid() ? line.frame().centreX() : x;
        originY = line.frame().middleAt(originX);
        values = new float[inputs];
    }

    Measures number(double value) {
        values[count++] = (float) (GAIN * Math.max(-LIMIT, Math.min(LIMIT, value)));
        return this;
    }

    Measures length(double length) {
        return number(length / size);
    }

    /** The length of a pen's path, which is some four glyph sizes for a hanzi. */
    Measures path(Piece piece) {
        return number(Math.sqrt(piece.length() / size) / 2 - 0.5);
    }

    Measures odds(double logOdds) {
        return number(Math.tanh(logOdds / 6));
    }

    Measures point(Piece.Point point) {
        return length(point.x() - originX).length(point.y() - originY);
    }

    Measures box(Box box) {
        return length(box.x() - originX)
                .length(box.right() - originX)
                .length(box.y() - originY)
                .length(box.bottom() - originY);
    }

    float[] values() {
        if (count != values.length) {
            throw new IllegalStateException(count + " measures were taken, not " + values.length);
        }
        return values;
    }
}
