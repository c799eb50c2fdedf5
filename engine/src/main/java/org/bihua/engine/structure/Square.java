package org.bihua.engine.structure;

import java.util.List;
import org.bihua.engine.ink.Stroke;

/** The centre and spread of some writing, by which it is brought to a side of about 1 around the origin. */
record Square(double centreX, double centreY, double width, double height) {
    private static final double DEVIATIONS = 4;
    private static final double FURTHEST = 2;

    /** The share of each side that is common to both. Proportions tell characters apart, so they are mostly kept. */
    private static final double KEPT_ASPECT = 0.8;

    static Square around(List<Stroke> strokes) {
        Sums sums = new Sums();
        for (Stroke stroke : strokes) {
            for (int i = 1; i < stroke.size(); i++) {
                sums.addLine(stroke.x(i - 1), stroke.y(i - 1), stroke.x(i), stroke.y(i));
            }
        }
        return sums.square();
    }

    float x(double x) {
        return bounded((x - centreX) / width);
    }

    float y(double y) {
        return bounded((y - centreY) / height);
    }

    /** A lone dot has no length, so it adds nothing to the spread and may lie any distance away. */
    private static float bounded(double place) {
        return (float) Math.max(-FURTHEST, Math.min(FURTHEST, place));
    }

    /** The running moments of ink. */
    static final class Sums {
        private double mass = Double.MIN_NORMAL;
        private double sumX;
        private double sumY;
        private double squaresX;
        private double squaresY;

        void addLine(double x0, double y0, double x1, double y1) {
            double length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
            mass += length;
            sumX += length * (x0 + x1) / 2;
            sumY += length * (y0 + y1) / 2;
            squaresX += length * (x0 * x0 + x0 * x1 + x1 * x1) / 3;
            squaresY += length * (y0 * y0 + y0 * y1 + y1 * y1) / 3;
        }

        Square square() {
            double x = sumX / mass;
            double y = sumY / mass;
            double width = DEVIATIONS * Math.sqrt(Math.max(0, squaresX / mass - x * x));
            double height = DEVIATIONS * Math.sqrt(Math.max(0, squaresY / mass - y * y));
            double shared = width + height > 0 ? KEPT_ASPECT * (width + height) / 2 : 1;
            return new Square(x, y, shared + (1 - KEPT_ASPECT) * width, shared + (1 - KEPT_ASPECT) * height);
        }
    }
}
