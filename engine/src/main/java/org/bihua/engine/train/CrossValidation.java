package org.bihua.engine.train;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.bihua.engine.Models;
import org.bihua.engine.audit.LabelCheck;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.features.Features;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.synth.Pen;

/**
 * Takes labelled glyphs in folds, and trains for each fold a classifier of one medium that has learned nothing from
 * it. Its memory grows with the classes, and not with the glyphs. For one thread.
 */
public final class CrossValidation {
    /** Of each class in each fold. A classifier gains little from more than four folds of this many. */
    private static final int MOST_OWN = 12;

    /** Drawing ink is slow, and it should not drown the real images. */
    private static final int MOST_DRAWN = 6;

    /** Fewer glyphs than this teach the starter too little to be worth the wait. */
    private static final int FEWEST_GLYPHS = 300;

    private final Medium medium;
    private final List<Fold> folds;
    private long drawn;

    public CrossValidation(Medium medium, int folds) {
        this.medium = medium;
        this.folds = Stream.generate(() ->
                        new Fold(new Draw(MOST_OWN, Integer.MAX_VALUE, 0), new Draw(MOST_DRAWN, Integer.MAX_VALUE, 0)))
                .limit(folds)
                .toList();
    }

    /** Ink teaches both media, and images only their own. */
    public boolean learnsFrom(Medium other) {
        return other == medium || other == Medium.INK;
    }

    public void add(int fold, Handwriting handwriting, LabelledGlyph glyph) {
        if (handwriting.medium() == medium) {
            folds.get(fold).own().offer(glyph.label(), () -> Features.of(handwriting, glyph.region()));
        } else if (handwriting instanceof Ink ink) {
            SplittableRandom random = new SplittableRandom(drawn++);
            folds.get(fold)
                    .drawn()
                    .offer(glyph.label(), () -> Pen.featuresOnPaper(ink.strokesOf(glyph.region()), 1, random));
        }
    }

    /** The starter, taught by all the other folds. To cancel, throw from {@code progress}. */
    public LabelCheck checkOf(int fold, DoubleConsumer progress) {
        SampleBank bank = new SampleBank();
        for (int other = 0; other < folds.size(); other++) {
            if (other != fold) {
                folds.get(other).own().addTo(bank);
                folds.get(other).drawn().addTo(bank);
            }
        }
        Classifier starter = Models.starter().of(medium).classifier();
        Set<String> asked = folds.get(fold).own().labels();
        boolean teachesNewClass = asked.stream()
                .anyMatch(
                        label -> bank.count(label) > 0 && starter.typeOf(label).isEmpty());
        if (bank.size() < FEWEST_GLYPHS && !teachesNewClass) {
            return new LabelCheck(starter);
        }
        Classifier trained =
                ClassifierTrainer.adapted(medium, bank, 0, progress).classifier();
        return new LabelCheck(Calibrator.calibrated(trained, starter, bank, new SampleBank()));
    }

    private record Fold(Draw own, Draw drawn) {}
}
