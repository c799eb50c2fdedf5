package org.bihua.engine.train;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.bihua.engine.Models;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.decode.LineModel;
import org.bihua.engine.decode.MediumModel;
import org.bihua.engine.language.Languages;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;

/** Learns from confirmed glyphs on all cores, with the starter as a prior. */
public final class Trainer {
    /** The shares of a large run that are done after each step. */
    private static final double READ = 0.35;

    private static final double INK_DONE = 0.55;
    private static final double IMAGE_DONE = 0.75;
    private static final double INK_LINES_DONE = 0.85;

    private Trainer() {}

    /** Trains with the usual settings. */
    public static Models train(Corpus training, long glyphCount, Corpus validation, Progress progress) {
        return train(training, glyphCount, validation, Settings.USUAL, progress);
    }

    /**
     * Trains every model that the samples can teach.
     *
     * @param glyphCount about how many glyphs {@code training} holds, for the progress reports
     * @param validation other writers' samples, if there are any to spare: they set the confidences and the path
     *     weights, and no classifier learns from them
     */
    public static Models train(
            Corpus training, long glyphCount, Corpus validation, Settings settings, Progress progress) {
        Languages.Builder counts = new Languages.Builder();
        Runnable reading = () -> progress.update(Progress.Step.READING, READ);
        Material material = Material.of(
                training,
                settings,
                counts::addLine,
                read -> progress.update(Progress.Step.READING, READ * Math.min(1, read / Math.max(1, glyphCount))));
        Material heldOut = Material.of(validation, settings, labels -> {}, read -> reading.run());
        Languages languages = settings.withTexts(counts, reading);
        Models models = Models.starter();
        for (Medium medium : settings.media()) {
            DoubleConsumer share = medium == Medium.INK
                    ? part(progress, Progress.Step.INK_CLASSIFIER, READ, INK_DONE)
                    : part(progress, Progress.Step.IMAGE_CLASSIFIER, INK_DONE, IMAGE_DONE);
            models = models.with(
                    medium, withClassifier(medium, material, heldOut, share).with(languages));
        }
        for (Medium medium : settings.media()) {
            DoubleConsumer share = medium == Medium.INK
                    ? part(progress, Progress.Step.SEGMENTATION, IMAGE_DONE, INK_LINES_DONE)
                    : part(progress, Progress.Step.SEGMENTATION, INK_LINES_DONE, 1);
            models = models.with(medium, withLines(models.of(medium), medium, material, heldOut, share));
        }
        progress.update(Progress.Step.SEGMENTATION, 1);
        return models;
    }

    /** Fuses with the usual settings. */
    public static Models fuse(Models models, Corpus validation, Progress progress) {
        return fuse(models, validation, Settings.USUAL, progress);
    }

    /**
     * The last step of a round, once the models have their sub-structures and codes: fits the structural method to the
     * classifier, and lets the best method use it, and the codes, only where they help on the validation samples.
     * These also set the weights of the settings' network.
     */
    public static Models fuse(Models models, Corpus validation, Settings settings, Progress progress) {
        Runnable heartbeat = () -> progress.update(Progress.Step.SEGMENTATION, 1);
        return FusionFitting.of(Audition.of(models, validation, settings, heartbeat), validation, settings, heartbeat);
    }

    /** Whether {@link #update} would come close to a full round, after so many glyphs were added or removed. */
    public static boolean canUpdate(Models base, Map<Medium, Long> changedGlyphs, Settings settings) {
        return Update.suits(base, changedGlyphs, settings);
    }

    /**
     * A quick round, from the statistics that trained models hold. It teaches the classes and the languages, and keeps
     * all else. A glyph that is both added and removed changes nothing, so a mended sample may be given whole in each.
     *
     * @param removed samples that {@code base} has learned from, and is to forget
     * @param settings with the seed that {@code base} was trained with; their texts replace those it had
     * @throws IllegalArgumentException if {@code base} holds no statistics, as the starter and files of format 1 do not
     */
    public static Models update(Models base, Corpus added, Corpus removed, Settings settings, Progress progress) {
        return Update.of(base, added, removed, settings, progress);
    }

    private static MediumModel withClassifier(
            Medium medium, Material material, Material heldOut, DoubleConsumer progress) {
        progress.accept(0);
        SampleBank bank = material.bank(medium);
        MediumModel model = ClassifierTrainer.adapted(medium, bank, material.seed(), progress)
                .advisedBy(List.of());
        if (bank.size() == 0) {
            return model;
        }
        Classifier starter = Models.starter().of(medium).classifier();
        return model.with(
                Calibrator.calibrated(model.classifier(), starter, bank, heldOut.bank(medium)), model.histories());
    }

    private static MediumModel withLines(
            MediumModel model, Medium medium, Material material, Material heldOut, DoubleConsumer progress) {
        List<Layout> layouts = MediumModel.layoutsOf(medium);
        AtomicInteger done = new AtomicInteger();
        Runnable heartbeat = () -> progress.accept((double) done.get() / layouts.size());
        // A perceptron learns on one core, so the layouts go side by side.
        List<LineModel> lines = layouts.parallelStream()
                .map(layout -> {
                    LineModel line = LineTrainer.train(model, medium, layout, material, heldOut, heartbeat);
                    done.incrementAndGet();
                    return line;
                })
                .toList();
        MediumModel taught = model;
        for (int i = 0; i < layouts.size(); i++) {
            taught = taught.with(layouts.get(i), lines.get(i));
        }
        return taught;
    }

    private static DoubleConsumer part(Progress progress, Progress.Step step, double from, double to) {
        return Tally.part(fraction -> progress.update(step, fraction), from, to);
    }
}
