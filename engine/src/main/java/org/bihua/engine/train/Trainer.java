package org.bihua.engine.train;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.bihua.engine.Models;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.decode.LineModel;
import org.bihua.engine.decode.MediumModel;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;

/** Learns from confirmed glyphs on all cores, with the starter as a prior. */
public final class Trainer {
    /** The shares of a large run that are done after each step. */
    private static final double READ = 0.35;

    private static final double INK_DONE = 0.55;
    private static final double IMAGE_DONE = 0.75;

    private Trainer() {}

    /**
     * Trains every model that the samples can teach.
     *
     * @param glyphCount about how many glyphs {@code training} holds, for the progress reports
     * @param validation other writers' samples, if there are any to spare: they set the confidences and the path
     *     weights, and no classifier learns from them
     */
    public static Models train(Corpus training, long glyphCount, Corpus validation, Progress progress) {
        Material material = Material.of(
                training,
                read -> progress.update(Progress.Step.READING, READ * Math.min(1, read / Math.max(1, glyphCount))));
        Material heldOut = Material.of(validation, read -> progress.update(Progress.Step.READING, READ));
        MediumModel ink = withClassifier(
                Medium.INK, material, heldOut, part(progress, Progress.Step.INK_CLASSIFIER, READ, INK_DONE));
        MediumModel image = withClassifier(
                Medium.IMAGE, material, heldOut, part(progress, Progress.Step.IMAGE_CLASSIFIER, INK_DONE, IMAGE_DONE));
        DoubleConsumer lines = part(progress, Progress.Step.SEGMENTATION, IMAGE_DONE, 1);
        Models models = Models.of(
                withLines(ink, Medium.INK, material, heldOut, Tally.part(lines, 0, 0.4)),
                withLines(image, Medium.IMAGE, material, heldOut, Tally.part(lines, 0.4, 1)));
        lines.accept(1);
        return models;
    }

    /**
     * The last step of a round, once the models have their sub-structures and codes: fits the structural method to the
     * classifier, and lets the best method use it, and the codes, only where they help on the validation samples.
     */
    public static Models fuse(Models models, Corpus validation, Progress progress) {
        return Audition.of(models, validation, () -> progress.update(Progress.Step.SEGMENTATION, 1));
    }

    private static MediumModel withClassifier(
            Medium medium, Material material, Material heldOut, DoubleConsumer progress) {
        progress.accept(0);
        MediumModel starter = Models.starter().of(medium);
        SampleBank bank = material.bank(medium);
        if (bank.size() == 0) {
            return starter;
        }
        Classifier trained =
                ClassifierTrainer.adapted(starter.classifier(), Statistics.ofStarter(medium), bank, progress);
        return new MediumModel(
                Calibrator.calibrated(trained, starter.classifier(), bank, heldOut.bank(medium)), starter.lines());
    }

    private static MediumModel withLines(
            MediumModel model, Medium medium, Material material, Material heldOut, DoubleConsumer progress) {
        List<Layout> layouts = MediumModel.layoutsOf(medium);
        Map<Layout, LineModel> lines = new EnumMap<>(Layout.class);
        for (Layout layout : layouts) {
            double done = (double) lines.size() / layouts.size();
            lines.put(layout, LineTrainer.train(model, medium, layout, material, heldOut, () -> progress.accept(done)));
        }
        return new MediumModel(model.classifier(), lines);
    }

    private static DoubleConsumer part(Progress progress, Progress.Step step, double from, double to) {
        return Tally.part(fraction -> progress.update(step, fraction), from, to);
    }
}
