package org.bihua.engine.synth;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.bihua.engine.features.Features;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Region;
import org.bihua.engine.support.Internal;

/**
 * Draws ink as an image.
 *
 * @param width of the line, in pixels
 */
@Internal
public record Pen(double width) {
    private static final int GLYPH_PIXELS = 64;
    private static final double THINNEST = 1.6;
    private static final double THICKEST = 5.5;

    /** Any likely pen for hanzi of this many pixels. */
    public static Pen anyFor(double hanziSize, RandomGenerator random) {
        return new Pen(THINNEST * Math.pow(THICKEST / THINNEST, random.nextDouble()) * hanziSize / GLYPH_PIXELS);
    }

    /**
     * The image features of one glyph of ink, as if it had been written on paper with any pen and scanned.
     *
     * @param share the glyph's size beside a hanzi's: a small glyph's line looks thicker
     */
    public static float[] featuresOnPaper(List<Stroke> strokes, double share, RandomGenerator random) {
        Box box = Ink.of(strokes).extent();
        double scale = GLYPH_PIXELS / Math.max(box.longerSide(), Float.MIN_NORMAL);
        double line = anyFor(GLYPH_PIXELS / share, random).width;
        Canvas canvas = Canvas.around(box.width() * scale, box.height() * scale, line);
        Region ink = canvas.pixelsOf(
                Curves.placed(strokes, scale, line - scale * box.x(), line - scale * box.y()), line / 2);
        return Features.of(canvas.scanOf(ink), ink);
    }

    /** Draws a line of ink, whose coordinates are pixels. A pixel that glyphs share goes to the first. */
    public LabelledSample draw(LabelledSample line, double margin) {
        Ink ink = (Ink) line.handwriting();
        Box box = ink.extent();
        Canvas canvas = Canvas.around(box.width(), box.height(), margin);
        Region taken = Region.EMPTY;
        List<LabelledGlyph> glyphs = new ArrayList<>();
        LabelledLine truth = line.lines().get(0);
        for (LabelledGlyph glyph : truth.glyphs()) {
            List<Stroke> strokes = Curves.placed(ink.strokesOf(glyph.region()), 1, margin - box.x(), margin - box.y());
            Region pixels = canvas.pixelsOf(strokes, width / 2).minus(taken);
            taken = taken.union(pixels);
            if (!pixels.isEmpty()) {
                glyphs.add(new LabelledGlyph(pixels, glyph.label()));
            }
        }
        return new LabelledSample(
                canvas.scanOf(taken), List.of(new LabelledLine(truth.layout(), glyphs, true)), line.writer());
    }
}
