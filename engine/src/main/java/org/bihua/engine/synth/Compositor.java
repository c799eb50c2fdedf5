package org.bihua.engine.synth;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.reference.GlyphKind;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.support.Internal;

/** Sets single glyphs of ink into a line: side by side, one below the other, or on a common centre. */
@Internal
public final class Compositor {
    /** The side of a hanzi's square in a composed line. */
    public static final double SIZE = 80;

    private final Layout layout;
    private final RandomGenerator random;
    private final double spacing;
    private final double unsteadiness;
    private final double digitScale;
    private final double drift;
    private final List<Stroke> strokes = new ArrayList<>();
    private final List<LabelledGlyph> glyphs = new ArrayList<>();
    private int points;
    private double front;

    /** A line with the spacing and steadiness of any writer, from cramped to airy. */
    public Compositor(Layout layout, RandomGenerator random) {
        this(layout, random, -0.04 + 0.4 * Math.pow(random.nextDouble(), 2), random.nextDouble(0.03, 0.1));
    }

    Compositor(Layout layout, RandomGenerator random, double spacing, double unsteadiness) {
        this.layout = layout;
        this.random = random;
        this.spacing = spacing;
        this.unsteadiness = unsteadiness;
        digitScale = random.nextDouble(0.7, 1.15);
        drift = random.nextGaussian(0, 0.01);
    }

    /** Adds a glyph that was written in the unit square. */
    public void add(String label, List<Stroke> glyph) {
        GlyphKind kind = GlyphKind.of(label);
        double scale =
                SIZE * Math.exp(random.nextGaussian(0, unsteadiness)) * (kind == GlyphKind.DIGIT ? digitScale : 1);
        Box box = Ink.of(glyph).extent();
        double gap = SIZE * random.nextGaussian(spacing, unsteadiness) * (kind == GlyphKind.DIGIT ? 0.6 : 1);
        double padding = SIZE * (kind == GlyphKind.PUNCTUATION ? 0.15 : kind == GlyphKind.DIGIT ? 0.03 : 0);
        double start = front + gap + padding * random.nextDouble(0.3, 1);
        double dx = SIZE * random.nextGaussian(0, 0.7 * unsteadiness) - scale / 2;
        double dy = SIZE * random.nextGaussian(0, 0.7 * unsteadiness) - scale / 2;
        if (layout == Layout.HORIZONTAL) {
            dx = start - scale * box.x();
            dy += drift * front;
            front = start + scale * box.width() + padding * random.nextDouble(0.5, 3);
        } else if (layout == Layout.VERTICAL) {
            // A flat glyph such as 一 still takes up some of its square.
            double room = Math.max(0, SIZE / 2 - scale * box.height()) / 2;
            dx += drift * front;
            dy = start + room - scale * box.y();
            front = start + 2 * room + scale * box.height();
        }
        strokes.addAll(Curves.placed(glyph, scale, dx + SIZE, dy + SIZE));
        int first = points;
        points += glyph.stream().mapToInt(Stroke::size).sum();
        glyphs.add(new LabelledGlyph(Region.range(first, points), label));
    }

    public LabelledSample line(String writer) {
        return new LabelledSample(Ink.of(strokes), List.of(new LabelledLine(layout, glyphs, true)), writer);
    }
}
