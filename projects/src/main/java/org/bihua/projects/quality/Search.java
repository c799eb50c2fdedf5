package org.bihua.projects.quality;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.DoubleConsumer;
import org.bihua.engine.audit.BoxCheck;
import org.bihua.engine.audit.Misfit;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.train.CrossValidation;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.store.Snapshot;
import org.bihua.projects.store.SuspectTable.Finding;

/** One search for suspects in a snapshot of the confirmed work. It keeps only the worst that it finds. */
final class Search {
    /** More than anybody goes through before searching again. */
    private static final int MOST_KEPT = 20_000;

    /** The shares of one medium's time: reading what it learns from, then training and judging for each fold. */
    private static final double READING = 0.2;

    private static final double TRAINING = 0.5 / Folds.COUNT;
    private static final double JUDGING = 0.3 / Folds.COUNT;

    private static final Comparator<Finding> MILDEST_FIRST = Comparator.comparingDouble(Finding::score)
            .thenComparingLong(finding -> -finding.glyph().sample())
            .thenComparingLong(finding -> finding.glyph().ink());

    private final Snapshot snapshot;
    private final Folds folds;
    private final DoubleConsumer progress;
    private final Queue<Finding> worst = new PriorityQueue<>(MILDEST_FIRST);

    /** How many media are done, with the share that is done of the next. */
    private double done;

    private Search(Snapshot snapshot, DoubleConsumer progress) {
        this.snapshot = snapshot;
        this.folds = new Folds(snapshot::forEachHeading);
        this.progress = progress;
    }

    /** The findings, worst first. */
    static List<Finding> in(Snapshot snapshot, DoubleConsumer progress) {
        Search search = new Search(snapshot, progress);
        search.folds.media().forEach(search::check);
        return search.worst.stream().sorted(MILDEST_FIRST.reversed()).toList();
    }

    private void check(Medium medium) {
        CrossValidation validation = learned(medium);
        for (int fold = 0; fold < Folds.COUNT; fold++) {
            if (folds.glyphs(medium, fold) == 0) {
                advance(TRAINING + JUDGING);
            } else {
                LabelSearch labels =
                        new LabelSearch(validation.checkOf(fold, share -> report(done + share * TRAINING)), this::keep);
                advance(TRAINING);
                judge(medium, fold, labels);
            }
        }
    }

    private CrossValidation learned(Medium medium) {
        CrossValidation validation = new CrossValidation(medium, Folds.COUNT);
        long glyphs = folds.media().stream()
                .filter(validation::learnsFrom)
                .mapToLong(folds::glyphs)
                .sum();
        snapshot.forEach(sample -> validation.learnsFrom(sample.medium()), (sample, work) -> {
            work.annotation().glyphs().stream()
                    .filter(AnnotatedGlyph::confirmed)
                    .forEach(glyph -> validation.add(folds.of(sample), work.handwriting(), labelled(glyph)));
            advance(READING * sample.glyphs() / glyphs);
        });
        return validation;
    }

    private void judge(Medium medium, int fold, LabelSearch labels) {
        snapshot.forEach(sample -> sample.medium() == medium && folds.of(sample) == fold, (sample, work) -> {
            labels.add(sample.writer(), work);
            work.annotation().lines().forEach(line -> checkBoxes(work, line));
            advance(JUDGING * sample.glyphs() / folds.glyphs(medium, fold));
        });
        labels.finish();
    }

    private void checkBoxes(Snapshot.Work work, Line line) {
        List<LabelledGlyph> glyphs =
                line.glyphs().stream().map(Search::labelled).toList();
        for (Misfit misfit : BoxCheck.of(work.handwriting(), line.layout(), glyphs)) {
            AnnotatedGlyph glyph = line.glyphs().get(misfit.glyph());
            Suspect.Reason reason =
                    switch (misfit.fault()) {
                        case NARROW -> Suspect.Reason.NARROW;
                        case WIDE -> Suspect.Reason.WIDE;
                        case SMALL -> Suspect.Reason.SMALL;
                    };
            if (glyph.confirmed()) {
                keep(new Finding(GlyphRef.of(work.id(), glyph), reason.name(), misfit.severity(), List.of()));
            }
        }
    }

    private void keep(Finding finding) {
        worst.add(finding);
        if (worst.size() > MOST_KEPT) {
            worst.remove();
        }
    }

    private void advance(double share) {
        done += share;
        report(done);
    }

    private void report(double media) {
        progress.accept(Math.min(1, media / folds.media().size()));
    }

    private static LabelledGlyph labelled(AnnotatedGlyph glyph) {
        return new LabelledGlyph(glyph.region(), glyph.label());
    }
}
