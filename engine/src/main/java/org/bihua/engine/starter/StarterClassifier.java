package org.bihua.engine.starter;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.engine.classify.Calibration;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Method;
import org.bihua.engine.features.Features;
import org.bihua.engine.language.Bigram;
import org.bihua.engine.language.Language;
import org.bihua.engine.reference.Forms;
import org.bihua.engine.reference.Gb2312;
import org.bihua.engine.reference.GlyphKind;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.synth.Hand;
import org.bihua.engine.synth.Pen;
import org.bihua.engine.train.ClassifierTrainer;
import org.bihua.engine.train.SampleBank;
import org.bihua.engine.train.Statistics;

/** Trains one medium's classifier on synthesised handwriting. */
final class StarterClassifier {
    private static final int HANZI_SAMPLES = 100;
    private static final int SYMBOL_SAMPLES = 2 * HANZI_SAMPLES;

    /** A character with this share of all text is common, and a commoner one is not favoured further. */
    private static final double COMMON_SHARE = 1e-4;

    private static final double PRIOR_POWER = 0.4;
    private static final double LEVEL_TWO_LOG_PRIOR = -2;

    /** A glyph that stands alone in Chinese handwriting is more often 一 or 丁 than a hyphen or a J. */
    private static final double SYMBOL_LOG_PRIOR = -2;

    /** MQDF axes make up most of the shipped data, so they go where they are most used. */
    private static final int COMMON_AXES = 12;

    private static final int RARE_AXES = 3;

    /** A pen joins fewer strokes on paper than it does on a tablet, or joins them too faintly to be scanned. */
    private static final double MOST_HASTE_ON_PAPER = 0.7;

    private StarterClassifier() {}

    static SampleBank samples(Medium medium) {
        SampleBank bank = new SampleBank();
        Forms.shipped().labels().parallelStream()
                .map(label -> Map.entry(label, samples(label, medium)))
                .forEachOrdered(entry -> entry.getValue().forEach(sample -> bank.add(entry.getKey(), sample)));
        return bank;
    }

    static Classifier train(Medium medium, SampleBank bank, Statistics statistics) {
        Bigram general = Bigram.of(Language.GENERAL);
        Set<String> rare = Set.copyOf(Gb2312.rare());
        ToDoubleFunction<String> logPrior = label -> (rare.contains(label) ? LEVEL_TWO_LOG_PRIOR : 0)
                + (GlyphKind.of(label) == GlyphKind.HANZI ? 0 : SYMBOL_LOG_PRIOR)
                + PRIOR_POWER * Math.min(0, general.logProbability(general.tokenOf(label)) - Math.log(COMMON_SHARE));
        return ClassifierTrainer.starter(
                bank,
                statistics,
                logPrior,
                label -> rare.contains(label) ? RARE_AXES : COMMON_AXES,
                calibrations(medium));
    }

    /** Set, not fitted: on synthesised samples the starter would look far surer than it is on real ones. */
    private static Map<Method, Calibration> calibrations(Medium medium) {
        Calibration calibration = medium == Medium.INK ? new Calibration(25, 280) : new Calibration(19, 235);
        return Classifier.METHODS.stream().collect(Collectors.toMap(method -> method, method -> calibration));
    }

    private static List<byte[]> samples(String label, Medium medium) {
        RandomGenerator random = new SplittableRandom(label.hashCode());
        int count = GlyphKind.of(label) == GlyphKind.HANZI ? HANZI_SAMPLES : SYMBOL_SAMPLES;
        return Stream.generate(() -> Ink.of(Hand.withHasteUpTo(medium == Medium.INK ? 1 : MOST_HASTE_ON_PAPER, random)
                        .write(label)))
                .limit(count)
                .map(ink -> medium == Medium.INK
                        ? Features.of(ink, ink.writing())
                        : Pen.featuresOnPaper(
                                ink.strokes(), Math.min(1, ink.extent().longerSide() + 0.15), random))
                .map(SampleBank::packed)
                .toList();
    }
}
