package org.bihua.projects.exports;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LongSummaryStatistics;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.PixelRun;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;

/** Makes an image of each glyph of a sample, without the ink of its neighbours. */
final class Cutouts {
    static final int MARGIN = 2;

    private static final int GREYS = 256;
    private static final int MAX_WHOLE_SIDE = 0xFFFF;

    private final Handwriting handwriting;
    private final boolean whole;

    /** All ink that the annotation knows of, whether it is exported or not. */
    private final BitSet known = new BitSet();

    Cutouts(Excerpt excerpt) {
        Annotation annotation = excerpt.member().annotation();
        handwriting = excerpt.handwriting();
        whole = excerpt.isOneGlyph() && showsNothingElse(annotation);
        if (handwriting instanceof Scan) {
            annotation.lines().forEach(line -> line.region().forEach(known::set));
            annotation.noise().forEach(known::set);
        }
    }

    /** An image that is just this glyph stays as it is, so that importing it again adds nothing. */
    GreyImage of(AnnotatedGlyph glyph) {
        if (handwriting instanceof Scan scan) {
            return whole ? scan.image() : cut(scan, glyph.region());
        }
        Ink alone = Ink.of(((Ink) handwriting).strokesOf(glyph.region()));
        return new Drawing(alone, alone.extent().longerSide()).scan().image();
    }

    boolean isLightOnDark(AnnotatedGlyph glyph) {
        if (!(handwriting instanceof Scan scan)) {
            return false;
        }
        LongSummaryStatistics ink = new LongSummaryStatistics();
        glyph.region().forEach(pixel -> ink.accept(scan.image().grey(pixel)));
        return ink.getAverage() > paperIn(scan.image(), Picture.frame(scan, glyph.region(), MARGIN));
    }

    /** A page on which a file has boxed just one character is not an image of that character. */
    private boolean showsNothingElse(Annotation annotation) {
        if (!(handwriting instanceof Scan) || !annotation.noise().isEmpty()) {
            return false;
        }
        double side = handwriting.extent().longerSide();
        Region ink = annotation.glyphs().get(0).region();
        return side <= MAX_WHOLE_SIDE && handwriting.writing().minus(ink).isEmpty();
    }

    private GreyImage cut(Scan scan, Region ink) {
        GreyImage page = scan.image();
        Rectangle frame = Picture.frame(scan, ink, MARGIN);
        byte[] pixels = new byte[frame.width * frame.height];
        Arrays.fill(pixels, (byte) paperIn(page, frame));
        // The pixels next to the ink hold its soft edge.
        for (PixelRun run : scan.runsOf(ink)) {
            Rectangle near = new Rectangle(run.left() - 1, run.y() - 1, run.length() + 2, 3).intersection(frame);
            for (int y = near.y; y < near.y + near.height; y++) {
                for (int x = near.x; x < near.x + near.width; x++) {
                    int pixel = y * page.width() + x;
                    if (!known.get(pixel) || (y == run.y() && x >= run.left() && x < run.right())) {
                        pixels[(y - frame.y) * frame.width + x - frame.x] = (byte) page.grey(pixel);
                    }
                }
            }
        }
        return GreyImage.of(frame.width, frame.height, pixels);
    }

    /** The median grey of what is not ink, or white if all is. */
    private int paperIn(GreyImage page, Rectangle frame) {
        int[] counts = new int[GREYS];
        int total = 0;
        for (int y = frame.y; y < frame.y + frame.height; y++) {
            for (int x = frame.x; x < frame.x + frame.width; x++) {
                if (!known.get(y * page.width() + x)) {
                    counts[page.grey(x, y)]++;
                    total++;
                }
            }
        }
        int grey = GREYS - 1;
        for (int lighter = counts[grey]; 2 * lighter < total; lighter += counts[grey]) {
            grey--;
        }
        return grey;
    }
}
