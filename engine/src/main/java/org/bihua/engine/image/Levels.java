package org.bihua.engine.image;

import java.util.stream.IntStream;

/**
 * The greys of an evenly lit image.
 *
 * @param ink the mean grey of the ink; that of the paper if there is no ink
 * @param noise the standard deviation of the paper
 */
record Levels(double ink, double paper, double noise) {
    /** An image narrower than this may be a cropped 一, with too little paper to judge. */
    static final int MIN_SIDE = 16;

    /** Ink ends this far from its mean grey towards the paper's; beyond halfway, so that faint strokes stay whole. */
    private static final double EDGE = 0.7;

    private static final int MIN_CONTRAST = 24;
    /** In standard deviations: how far from the paper a pixel must be to be ink, and a stroke's darkest part. */
    private static final double EDGE_CLEARANCE = 3;

    private static final double CORE_CLEARANCE = 5;
    /** Noise is judged by the calmest pairs of pixels, which are paper however dense the writing is. */
    private static final double CALM_SHARE = 0.3;
    /** That quantile of the difference between two normal values, in their standard deviations. */
    private static final double CALM_DIFFERENCE = 0.545;

    /** A smaller image may be a tight crop that is all stroke and edge, whose slopes would pass for noise. */
    private static final int FEWEST_FOR_NOISE = 36 * 36;

    private static final int NOISE_SAMPLES = 20_000;

    /** Splits the greys in two by Otsu's method, among the splits that noise cannot explain. */
    static Levels of(GreyImage image) {
        Histogram histogram = Histogram.of(image);
        double noise = noiseOf(image);
        double size = (double) image.width() * image.height();
        double total = IntStream.rangeClosed(0, Histogram.MAX)
                .mapToDouble(grey -> (double) grey * histogram.count(grey))
                .sum();
        Levels best = new Levels(total / size, total / size, noise);
        double darkCount = 0;
        double darkSum = 0;
        double bestSpread = 0;
        for (int grey = 0; grey < Histogram.MAX; grey++) {
            darkCount += histogram.count(grey);
            darkSum += (double) grey * histogram.count(grey);
            double dark = darkSum / darkCount;
            double light = (total - darkSum) / (size - darkCount);
            double spread = darkCount * (size - darkCount) * (light - dark) * (light - dark);
            if (spread > bestSpread && light - dark >= MIN_CONTRAST && light - grey >= EDGE_CLEARANCE * noise) {
                bestSpread = spread;
                best = new Levels(dark, light, noise);
            }
        }
        return best;
    }

    /** Compares pixels two apart, as cameras and JPEG blur noise into the next pixel. */
    static double noiseOf(GreyImage image) {
        int size = image.width() * image.height();
        if (Math.min(image.width(), image.height()) < MIN_SIDE || size < FEWEST_FOR_NOISE) {
            return 0;
        }
        Histogram differences = new Histogram();
        for (int pixel = 2; pixel < size; pixel += 1 + size / NOISE_SAMPLES) {
            differences.add(Math.abs(image.grey(pixel) - image.grey(pixel - 2)));
        }
        return differences.quantile(CALM_SHARE) / CALM_DIFFERENCE;
    }

    double contrast() {
        return paper - ink;
    }

    boolean isFaint() {
        return contrast() < 2 * MIN_CONTRAST;
    }

    /** Pixels darker than this are ink. */
    double edge() {
        return contrast() == 0 ? 0 : Math.min(ink + EDGE * contrast(), paper - EDGE_CLEARANCE * noise);
    }

    /** Pixels darker than this are not clean paper. A pale rule, broken at {@link #edge}, is whole here. */
    double trace() {
        return Math.max(
                edge(), Math.min((edge() + paper) / 2, paper - Math.max(MIN_CONTRAST / 2.0, EDGE_CLEARANCE * noise)));
    }

    /** A mark with no pixel darker than this may be noise. */
    double core() {
        return paper - CORE_CLEARANCE * noise;
    }
}
