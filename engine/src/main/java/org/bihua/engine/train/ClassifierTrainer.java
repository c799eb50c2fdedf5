package org.bihua.engine.train;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.bihua.engine.Models;
import org.bihua.engine.classify.Calibration;
import org.bihua.engine.classify.CharacterClass;
import org.bihua.engine.classify.ClassHistory;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Method;
import org.bihua.engine.classify.Prototypes;
import org.bihua.engine.classify.Quadratic;
import org.bihua.engine.decode.MediumModel;
import org.bihua.engine.numeric.Matrices;
import org.bihua.engine.numeric.Vectors;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.support.Internal;

/** Builds a classifier: LDA from the statistics, then MQDF and LVQ from the samples. */
@Internal
public final class ClassifierTrainer {
    private final SampleBank bank;
    private final List<String> labels;
    private final float[][] projection;

    private ClassifierTrainer(SampleBank bank, List<String> labels, float[][] projection) {
        this.bank = bank;
        this.labels = labels;
        this.projection = projection;
    }

    /** A classifier of synthesised samples alone. */
    public static Classifier starter(
            SampleBank bank,
            Statistics statistics,
            ToDoubleFunction<String> logPrior,
            ToIntFunction<String> axes,
            Map<Method, Calibration> calibrations) {
        ClassifierTrainer trainer =
                new ClassifierTrainer(bank, statistics.labels(), statistics.discriminants(Statistics.RIDGE));
        return trainer.train(calibrations, 0, share -> {}, (type, points) -> {
            String label = statistics.labels().get(type);
            float[] mean = Vectors.times(statistics.means()[type], trainer.projection);
            Quadratic quadratic = Spreads.about(mean, new float[0][], points, axes.applyAsInt(label));
            return new CharacterClass(label, (float) logPrior.applyAsDouble(label), 1, quadratic);
        });
    }

    /** The starter with its classifier taught by real samples. It keeps the starter's calibration. */
    static MediumModel adapted(Medium medium, SampleBank bank, long seed, DoubleConsumer progress) {
        MediumModel model = Models.starter().of(medium);
        Classifier starter = model.classifier();
        List<CharacterClass> shipped = starter.classes();
        if (bank.size() == 0) {
            return model.with(starter, historiesOf(shipped, List.of(), bank));
        }
        Adaptation adaptation = new Adaptation(starter, Statistics.ofStarter(medium), bank);
        progress.accept(0.15);
        ClassifierTrainer trainer = new ClassifierTrainer(bank, adaptation.labels(), adaptation.projection());
        List<String> labels = adaptation.labels();
        List<ClassHistory> histories = historiesOf(shipped, labels.subList(shipped.size(), labels.size()), bank);
        Standing standing = new Standing(histories);
        Classifier taught = trainer.train(
                Calibrator.calibrationsOf(starter),
                seed,
                Tally.part(progress, 0.2, 1),
                (type, points) ->
                        standing.classOf(labels.get(type), histories.get(type), adaptation.quadraticOf(type, points)));
        return model.with(taught, histories);
    }

    private static List<ClassHistory> historiesOf(List<CharacterClass> shipped, List<String> others, SampleBank bank) {
        return Stream.concat(
                        shipped.stream()
                                .map(known -> new ClassHistory(bank.glyphs(known.label()), true, known.logPrior())),
                        others.stream().map(label -> ClassHistory.NONE.plus(bank.glyphs(label))))
                .toList();
    }

    private Classifier train(
            Map<Method, Calibration> calibrations,
            long seed,
            DoubleConsumer progress,
            BiFunction<Integer, float[][], CharacterClass> describe) {
        List<float[][]> points = Tally.map(
                labels.size(),
                Tally.part(progress, 0, 0.15),
                type -> Matrices.times(bank.samples(labels.get(type)), projection));
        List<CharacterClass> classes = Tally.map(
                labels.size(), Tally.part(progress, 0.15, 0.5), type -> describe.apply(type, points.get(type)));
        float[][] prototypes = Lvq.prototypesOf(classes, points, seed, Tally.part(progress, 0.5, 1));
        return new Classifier(classes, projection, Prototypes.quantising(prototypes), calibrations);
    }
}
