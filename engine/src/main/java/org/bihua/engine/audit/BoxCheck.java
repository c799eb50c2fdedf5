package org.bihua.engine.audit;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.audit.Misfit.Fault;
import org.bihua.engine.numeric.LogSpace;
import org.bihua.engine.reference.Form;
import org.bihua.engine.reference.Forms;
import org.bihua.engine.reference.GlyphKind;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Layout;

/**
 * Compares each box of a line with its label's reference form, scaled to the line's median hanzi. So 一, 卜 and a comma
 * may be as small as they are, and nothing is learned from the boxes that are judged.
 */
public final class BoxCheck {
    /** With fewer, one wrong box would decide what is usual. */
    private static final int FEWEST_HANZI = 4;

    /** Added to each length, in hanzi sizes, as the thickness of a thin glyph says little. */
    private static final double THICKNESS = 0.15;

    /** The logarithms of the ratios at which a hanzi's box is reported. */
    private static final double NARROW = 0.5;

    private static final double WIDE = 0.5;
    private static final double SMALL = 0.45;

    /** Digits, letters and punctuation vary so much more in size. */
    private static final double OTHERS_LEEWAY = 1.8;

    /** Severity is a half at this multiple of the limit, and rises so steeply. */
    private static final double EVEN_ODDS = 1.35;

    private static final double STEEPNESS = 6;
    private static final Box ANY_HANZI = new Box(0.1, 0.08, 0.8, 0.84);

    private BoxCheck() {}

    /** The misfits of a row or a column. Other layouts have none, and nor has a line of few hanzi. */
    public static List<Misfit> of(Handwriting handwriting, Layout layout, List<LabelledGlyph> glyphs) {
        if (layout != Layout.HORIZONTAL && layout != Layout.VERTICAL) {
            return List.of();
        }
        List<Fit> fits = glyphs.stream()
                .map(glyph -> Fit.of(handwriting.boundsOf(glyph.region()), glyph.label(), layout))
                .toList();
        List<Fit> hanzi = fits.stream().filter(Fit::hanzi).toList();
        if (hanzi.size() < FEWEST_HANZI) {
            return List.of();
        }
        double size =
                median(hanzi, fit -> fit.box().longerSide() / fit.reference().longerSide());
        if (size == 0) {
            return List.of();
        }
        double usualAlong = median(hanzi, fit -> fit.along(size));
        double usualAcross = median(hanzi, fit -> fit.across(size));
        return IntStream.range(0, fits.size())
                .mapToObj(i -> misfit(
                        i,
                        fits.get(i).along(size) - usualAlong,
                        fits.get(i).across(size) - usualAcross,
                        fits.get(i).hanzi() ? 1 : OTHERS_LEEWAY))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Misfit> misfit(int glyph, double along, double across, double leeway) {
        double small = -Math.max(along, across) / SMALL;
        return Stream.of(
                        new Excess(Fault.SMALL, small),
                        new Excess(Fault.NARROW, -along / NARROW),
                        new Excess(Fault.WIDE, along / WIDE))
                .filter(excess -> excess.multiple() >= leeway)
                .findFirst()
                .map(excess -> new Misfit(
                        glyph,
                        excess.fault(),
                        LogSpace.probability(STEEPNESS * (excess.multiple() / leeway - EVEN_ODDS))));
    }

    private static double median(List<Fit> fits, ToDoubleFunction<Fit> measure) {
        double[] sorted = fits.stream().mapToDouble(measure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** How many times its limit a fault is. */
    private record Excess(Fault fault, double multiple) {}

    /** A glyph's box and its reference's, turned so that the line runs along their width. */
    private record Fit(Box box, Box reference, boolean hanzi) {
        static Fit of(Box box, String label, Layout layout) {
            Optional<Box> known = Forms.shipped().of(label).stream().findFirst().map(Form::bounds);
            Box reference = known.orElse(ANY_HANZI);
            boolean hanzi = GlyphKind.of(label) == GlyphKind.HANZI;
            return layout == Layout.VERTICAL
                    ? new Fit(box.transposed(), reference.transposed(), hanzi)
                    : new Fit(box, reference, hanzi);
        }

        double along(double size) {
            return Math.log((box.width() / size + THICKNESS) / (reference.width() + THICKNESS));
        }

        double across(double size) {
            return Math.log((box.height() / size + THICKNESS) / (reference.height() + THICKNESS));
        }
    }
}
