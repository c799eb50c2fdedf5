package org.bihua.engine.image;

/** Tells light ink on dark from dark ink on light. */
final class Polarity {
    private static final int BLOCK = 64;
    /** With fewer blocks, or less agreement among them, the image is judged as a whole. */
    private static final int MIN_BLOCKS = 8;

    private static final double MIN_AGREEMENT = 0.6;
    private static final double TAIL = 0.02;
    private static final double MAX_LIGHT_SHARE = 0.45;
    private static final double MAX_LIGHT_BORDER = 0.3;

    private Polarity() {}

    static GreyImage darkOnLight(GreyImage image) {
        if (!isLightOnDark(image)) {
            return image;
        }
        byte[] pixels = image.pixels();
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (byte) ~pixels[i];
        }
        return GreyImage.of(image.width(), image.height(), pixels);
    }

    /** In a small block the median is paper whatever the light, and the longer tail of the greys is ink. */
    private static boolean isLightOnDark(GreyImage image) {
        int blocks = 0;
        double lean = 0;
        double evidence = 0;
        for (int y = 0; y < image.height(); y += BLOCK) {
            for (int x = 0; x < image.width(); x += BLOCK) {
                Histogram greys = Histogram.of(image, x, y, BLOCK, BLOCK);
                double skew = greys.quantile(1 - TAIL) + greys.quantile(TAIL) - 2.0 * greys.quantile(0.5);
                lean += skew * Math.abs(skew);
                evidence += skew * skew;
                blocks++;
            }
        }
        boolean enough = blocks >= MIN_BLOCKS && Math.min(image.width(), image.height()) >= BLOCK / 2;
        boolean agreed = Math.abs(lean) > MIN_AGREEMENT * evidence;
        return (enough && agreed) ? lean > 0 : hasDarkGround(image);
    }

    /** The border must be dark as well, because a tightly cropped 一 is mostly ink. */
    private static boolean hasDarkGround(GreyImage image) {
        Histogram all = Histogram.of(image);
        Histogram border = new Histogram();
        for (int x = 0; x < image.width(); x++) {
            border.add(image.grey(x, 0));
            border.add(image.grey(x, image.height() - 1));
        }
        for (int y = 0; y < image.height(); y++) {
            border.add(image.grey(0, y));
            border.add(image.grey(image.width() - 1, y));
        }
        double middle = (all.quantile(TAIL / 10) + all.quantile(1 - TAIL / 10)) / 2.0;
        return all.quantile(1 - MAX_LIGHT_SHARE) < middle && border.quantile(1 - MAX_LIGHT_BORDER) < middle;
    }
}
