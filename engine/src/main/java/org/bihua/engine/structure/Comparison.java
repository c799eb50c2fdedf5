package org.bihua.engine.structure;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.reference.Labels;
import org.bihua.engine.support.Internal;

/**
 * The paper's experiments, on labelled ink: guided matching against whole matching and the classifier alone, and
 * dynamic templates against fixed ones. Shares run from 0 to 1.
 *
 * @param detection how the model detects sub-structures without knowing the label
 */
@Internal
public record Comparison(int glyphs, double classifierTop1, Arm whole, Arm guided, DetectionRates detection) {
    /**
     * Measures a model as it is.
     *
     * @param tuning other glyphs, to which whole matching gets a fusion of its own fitted
     */
    public static Comparison of(StructureModel model, List<ClassifiedGlyph> tuning, List<ClassifiedGlyph> glyphs) {
        Fusion ofWhole =
                Fusion.fitted(tuning, glyph -> Matching.of(glyph, new Work()).unguided());
        return new Comparison(
                glyphs.size(),
                share(glyphs, glyph -> leads(glyph.label(), glyph.candidates())),
                Arm.of(glyphs, ofWhole, Matching::unguided),
                Arm.of(glyphs, model.fusion(), matching -> matching.guidedBy(model.detector())),
                DetectionRates.of(model, glyphs));
    }

    /** The share of segment comparisons that guidance saves, after paying for its own. */
    public double workSaved() {
        return 1 - guided.comparisons / whole.comparisons;
    }

    public String report() {
        return String.format(
                Locale.ROOT,
                """
                glyphs: %d
                classifier alone: top-1 %.2f%%
                whole matching:  %s
                guided matching: %s
                work saved: %.1f%%
                sub-structures: %s
                """,
                glyphs,
                100 * classifierTop1,
                whole.report(),
                guided.report(),
                100 * workSaved(),
                detection.report());
    }

    private static boolean leads(String label, List<Candidate> candidates) {
        return !candidates.isEmpty() && Labels.folded(candidates.get(0).label()).equals(Labels.folded(label));
    }

    static <T> double share(List<T> items, Predicate<T> test) {
        return mean(items, item -> test.test(item) ? 1 : 0);
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
        return items.parallelStream().mapToDouble(value).average().orElse(Double.NaN);
    }

    /**
     * One way of matching, in means for each glyph.
     *
     * @param confidence of the first candidate, which equals {@code top1} where the fusion is calibrated
     * @param candidates how many were matched by relaxation
     * @param comparisons of an input segment with a reference segment, in detection and in relaxation
     */
    public record Arm(double top1, double confidence, double candidates, double comparisons) {
        private static Arm of(List<ClassifiedGlyph> glyphs, Fusion fusion, Function<Matching, List<Verdict>> method) {
            List<Arm> each = glyphs.parallelStream()
                    .map(glyph -> {
                        Work work = new Work();
                        List<Candidate> fused = fusion.fuse(method.apply(Matching.of(glyph, work)));
                        double confidence = fused.isEmpty() ? 0 : fused.get(0).confidence();
                        return new Arm(
                                leads(glyph.label(), fused) ? 1 : 0, confidence, work.candidates(), work.comparisons());
                    })
                    .toList();
            return new Arm(
                    mean(each, Arm::top1),
                    mean(each, Arm::confidence),
                    mean(each, Arm::candidates),
                    mean(each, Arm::comparisons));
        }

        private String report() {
            return String.format(
                    Locale.ROOT,
                    "top-1 %.2f%%, mean confidence %.2f%%, %.2f candidates and %.0f comparisons a glyph",
                    100 * top1,
                    100 * confidence,
                    candidates,
                    comparisons);
        }
    }
}
