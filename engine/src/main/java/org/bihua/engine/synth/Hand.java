package org.bihua.engine.synth;

import java.util.List;
import java.util.random.RandomGenerator;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.reference.Form;
import org.bihua.engine.reference.Forms;
import org.bihua.engine.reference.GlyphKind;
import org.bihua.engine.sample.Box;
import org.bihua.engine.support.Internal;

/** One writer's habits, which turn a reference form into handwriting. The result stays near the unit square. */
@Internal
public final class Hand {
    private static final double SLANT = 0.14;
    private static final double RISE = 0.14;
    private static final double RISE_MEAN = 0.13;
    private static final double ASPECT = 0.14;
    private static final double ASPECT_MEAN = -0.05;
    private static final double WARP = 0.013;
    private static final double HASTE_LOW = -0.15;

    private final RandomGenerator random;

    /** From 0, for print, to 1, for running script. */
    private final double haste;

    private final double slant;
    private final double rise;
    private final double aspect;

    public Hand(RandomGenerator random) {
        this(random, random.nextDouble(HASTE_LOW, 1));
    }

    public static Hand withHasteUpTo(double most, RandomGenerator random) {
        return new Hand(random, random.nextDouble(HASTE_LOW, most));
    }

    Hand(RandomGenerator random, double haste) {
        this.random = random;
        this.haste = haste;
        slant = random.nextGaussian(0, SLANT);
        rise = random.nextGaussian(RISE_MEAN, RISE);
        aspect = Math.exp(random.nextGaussian(ASPECT_MEAN, ASPECT) / 2);
    }

    /** Writes a character that the shipped forms hold. */
    public List<Stroke> write(String label) {
        List<Form> forms = Forms.shipped().of(label);
        if (forms.isEmpty()) {
            throw new IllegalArgumentException("there is no reference form of " + label);
        }
        Form form = forms.get(random.nextInt(forms.size()));
        if (GlyphKind.of(label) != GlyphKind.HANZI) {
            return warped(Slips.ofSymbol(form, random), form.bounds());
        }
        return warped(Trajectory.of(Slips.ofHanzi(form, haste, random), haste, random), form.bounds());
    }

    private List<Stroke> warped(List<Stroke> strokes, Box bounds) {
        Curves.Coordinate waveX = wave(bounds.longerSide());
        Curves.Coordinate waveY = wave(bounds.longerSide());
        double centreX = bounds.centreX();
        double centreY = bounds.centreY();
        return strokes.stream()
                .map(stroke -> Curves.mapped(
                        stroke,
                        (x, y) -> centreX + aspect * (x - centreX) - slant * (y - centreY) + waveX.at(x, y),
                        (x, y) -> centreY + (y - centreY) / aspect - rise * (x - centreX) + waveY.at(x, y)))
                .toList();
    }

    /** A smooth displacement, with about one crest across the glyph. */
    private Curves.Coordinate wave(double size) {
        double height = random.nextGaussian(0, WARP * size) * Math.sqrt(2);
        double alongX = random.nextGaussian(0, 4 / size);
        double alongY = random.nextGaussian(0, 4 / size);
        double phase = random.nextDouble(2 * Math.PI);
        return (x, y) -> height * Math.sin(alongX * x + alongY * y + phase);
    }
}
