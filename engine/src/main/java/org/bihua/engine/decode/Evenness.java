package org.bihua.engine.decode;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.bihua.engine.reference.GlyphKind;
import org.bihua.engine.sample.Box;
import org.bihua.engine.segment.Line;

/**
 * Geometry that assumes no style (Fu, Ding and Jiang, 2008): Gaussians over spacing, width and aspect are fitted to a
 * path's own glyphs, and the narrower they are the better. Each kind of glyph has its own means.
 */
final class Evenness {
    /** A usual variance in glyph sizes, counted as a few glyphs more: it keeps a short path's variance off zero. */
    private static final double USUAL_VARIANCE = 0.04;

    private static final double USUAL_GLYPHS = 3;

    private Evenness() {}

    /** The log likelihood per glyph, times the line's amount of ink: no path gains by having fewer glyphs. */
    static double of(List<Node> path, Line line) {
        Spread spacing = new Spread();
        Spread width = new Spread();
        Spread aspect = new Spread();
        for (int i = 0; i < path.size(); i++) {
            GlyphKind kind = GlyphKind.of(path.get(i).label);
            Box box = path.get(i).span.glyph.box();
            width.add(kind, box.width() / line.size());
            aspect.add(kind, Math.atan2(box.height(), box.width()));
            if (i > 0 && GlyphKind.of(path.get(i - 1).label) == kind) {
                spacing.add(
                        kind, (box.centreX() - path.get(i - 1).span.glyph.box().centreX()) / line.size());
            }
        }
        double ink =
                path.stream().mapToDouble(node -> line.inkOf(node.span.glyph)).sum();
        return ink * (spacing.logDensity() + width.logDensity() + aspect.logDensity());
    }

    /** The variance of values about the mean of their own kind. */
    private static final class Spread {
        private final Map<GlyphKind, DoubleSummaryStatistics> kinds = new EnumMap<>(GlyphKind.class);
        private double squares;

        void add(GlyphKind kind, double value) {
            kinds.computeIfAbsent(kind, key -> new DoubleSummaryStatistics()).accept(value);
            squares += value * value;
        }

        double logDensity() {
            double scatter = squares + USUAL_GLYPHS * USUAL_VARIANCE;
            double freedom = USUAL_GLYPHS;
            for (DoubleSummaryStatistics kind : kinds.values()) {
                scatter -= kind.getSum() * kind.getAverage();
                freedom += kind.getCount() - 1;
            }
            return -Math.log(scatter / freedom / USUAL_VARIANCE) / 2;
        }
    }
}
