package org.bihua.projects.pretrained;

import java.util.Random;
import org.bihua.engine.image.GreyImage;

/** What clean writing may be found on. */
enum Paper {
    WHITE,
    RULED,
    SQUARED,
    /** A phone's photo by a weak lamp: dark, darker still to one side, and grainy. */
    DIM;

    private static final int RULE_GREY = 140;
    private static final int RULE_WIDTH = 2;
    private static final int RULE_PITCH = 70;
    private static final int SQUARE = 32;

    GreyImage under(GreyImage writing) {
        Random grain = new Random(1);
        byte[] pixels = new byte[writing.width() * writing.height()];
        for (int i = 0; i < pixels.length; i++) {
            int x = i % writing.width();
            int y = i / writing.width();
            int grey = writing.grey(i);
            double light = 0.45 - 0.25 * x / writing.width();
            pixels[i] = (byte)
                    switch (this) {
                        case WHITE -> grey;
                        case RULED -> isRule(y + x / 100, RULE_PITCH) ? Math.min(grey, RULE_GREY) : grey;
                        case SQUARED -> isRule(x, SQUARE) || isRule(y, SQUARE) ? Math.min(grey, RULE_GREY) : grey;
                        case DIM -> (int) Math.max(0, light * (70 + 0.7 * grey) + grain.nextGaussian(0, 2.5));
                    };
        }
        return GreyImage.of(writing.width(), writing.height(), pixels);
    }

    private static boolean isRule(int place, int pitch) {
        return place % pitch >= pitch - RULE_WIDTH;
    }
}
