package org.bihua.engine.train;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.classify.Calibration;
import org.bihua.engine.classify.CharacterClass;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Method;
import org.bihua.engine.classify.Prototypes;
import org.bihua.engine.classify.Quadratic;
import org.bihua.engine.numeric.Matrices;
import org.bihua.engine.numeric.Spectrum;
import org.bihua.engine.numeric.Vectors;
import org.bihua.engine.support.Internal;

/** Builds a classifier: LDA from the statistics, then MQDF and LVQ from the samples. */
@Internal
public final class ClassifierTrainer {
    private static final int AXES = 32;

    /** The starter's spreads count as this many samples. */
    private static final double SPREAD_PRIOR = 20;

    /** The widest spreads of a small sample are partly chance. */
    private static final double SPREAD_TRUST = 0.6;

    /** How much nearer a class without real samples is taken to be. It fades as they come. */
    private static final double HEAD_START = 0.08;

    private static final double HEAD_START_SAMPLES = 15;

    /** A character that is missing from so many samples is half as likely as the starter thought. */
    private static final double ABSENCE_SAMPLES = 20_000;

    private final SampleBank bank;
    private final Statistics statistics;
    private final float[][] projection;

    private ClassifierTrainer(SampleBank bank, Statistics statistics) {
        this.bank = bank;
        this.statistics = statistics;
        projection = statistics.discriminants();
    }

    /** A classifier of synthesised samples alone. */
    public static Classifier starter(
            SampleBank bank,
            Statistics statistics,
            ToDoubleFunction<String> logPrior,
            ToIntFunction<String> axes,
            Map<Method, Calibration> calibrations) {
        ClassifierTrainer trainer = new ClassifierTrainer(bank, statistics);
        return trainer.train(calibrations, share -> {}, (type, points) -> {
            String label = statistics.labels().get(type);

            Quadratic quadratic = trainer.quadratic(type, points, new float[0][], axes.applyAsInt(label));
            return new CharacterClass(label, (float) logPrior.applyAsDouble(label), 1, quadratic);
        });
    }

    /** The starter, taught by real samples. It keeps the starter's calibration. */
    static Classifier adapted(Classifier starter, Statistics prior, SampleBank bank, DoubleConsumer progress) {
        Statistics statistics = Adaptation.of(prior, bank);
        progress.accept(0.15);
        ClassifierTrainer trainer = new ClassifierTrainer(bank, statistics);
        // The starter's LDA space, back to the features that most likely gave a direction, and on to the new space.
        float[][] carry = Matrices.times(
                Matrices.times(Matrices.transposed(starter.projection()), prior.steadiedWithin()), trainer.projection);
        Map<Method, Calibration> calibrations =
                Classifier.METHODS.stream().collect(Collectors.toMap(method -> method, starter::calibration));
        float absence = (float) -Math.log1p(bank.size() / ABSENCE_SAMPLES);
        return trainer.train(calibrations, Tally.part(progress, 0.2, 1), (type, points) -> {
            String label = statistics.labels().get(type);
            float handicap = (float) (1 - HEAD_START * HEAD_START_SAMPLES / (HEAD_START_SAMPLES + points.length));
            if (type >= starter.classes().size()) {
                // With no prior to steady it, the mean of a few samples is itself astray, and all seems far from it.
                float steadiness = (points.length + 1f) / (points.length + 2f);
                return new CharacterClass(
                        label, 0, steadiness * handicap, trainer.quadratic(type, points, new float[0][], AXES));
            }
            CharacterClass known = starter.classes().get(type);
            float[][] spreads = Matrices.times(known.quadratic().spreads(), carry);
            // A character that has been met is no longer rare, and one that a large corpus lacks is rarer still.
            float logPrior = (known.logPrior() + (points.length == 0 ? absence : 0)) / (1 + points.length);
            return new CharacterClass(label, logPrior, handicap, trainer.quadratic(type, points, spreads, AXES));
        });
    }

    private Classifier train(
            Map<Method, Calibration> calibrations,
            DoubleConsumer progress,
            BiFunction<Integer, float[][], CharacterClass> describe) {
        List<String> labels = statistics.labels();
        List<float[][]> points = Tally.map(
                labels.size(),
                Tally.part(progress, 0, 0.15),
                type -> Matrices.times(bank.samples(labels.get(type)), projection));
        List<CharacterClass> classes = Tally.map(
                labels.size(), Tally.part(progress, 0.15, 0.5), type -> describe.apply(type, points.get(type)));
        float[][] prototypes = IntStream.range(0, labels.size())
                .parallel()
                .boxed()
                .flatMap(type -> Arrays.stream(Lvq.split(classes.get(type).quadratic(), points.get(type))))
                .toArray(float[][]::new);
        Lvq.train(prototypes, points, Tally.part(progress, 0.5, 1));
        return new Classifier(classes, projection, Prototypes.quantising(prototypes), calibrations);
    }

    private Quadratic quadratic(int type, float[][] points, float[][] priorSpreads, int axes) {
        float[] mean = Vectors.times(statistics.means()[type], projection);
        double total = points.length + SPREAD_PRIOR;
        float[][] rows = Stream.concat(
                        Arrays.stream(priorSpreads)
                                .map(spread -> Vectors.scaled(spread, Math.sqrt(SPREAD_PRIOR / total))),
                        Arrays.stream(points)
                                .map(point ->
                                        Vectors.scaled(Vectors.minus(point, mean), Math.sqrt(SPREAD_TRUST / total))))
                .toArray(float[][]::new);
        Spectrum spectrum = Spectrum.ofScatter(rows, axes);
        float[][] spreads = new float[spectrum.values().length][];
        Arrays.setAll(
                spreads, i -> Vectors.scaled(spectrum.vectors()[i], Math.sqrt(Math.max(0, spectrum.values()[i]))));
        return Quadratic.of(mean, spreads);
    }
}
