package org.bihua.engine.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.bihua.engine.Models;
import org.bihua.engine.classify.ClassHistory;
import org.bihua.engine.decode.MediumModel;
import org.bihua.engine.language.Languages;
import org.bihua.engine.sample.Medium;

/** A quick round, whose work grows with what has changed and not with what was learned before. */
final class Update {
    /** An update keeps the projection and LVQ's work, which a larger change would improve. */
    private static final double MOST_CHANGED_SHARE = 0.1;

    private static final double MOST_CHANGED = 5000;

    private Update() {}

    static boolean suits(Models base, Map<Medium, Long> changedGlyphs, Settings settings) {
        long ink = changedGlyphs.getOrDefault(Medium.INK, 0L);
        long all = ink + changedGlyphs.getOrDefault(Medium.IMAGE, 0L);
        return settings.media().stream().allMatch(medium -> {
            List<ClassHistory> histories = base.of(medium).histories();
            double most = Math.min(MOST_CHANGED, MOST_CHANGED_SHARE * Standing.glyphsIn(histories));
            return !histories.isEmpty() && (medium == Medium.INK ? ink : all) <= most;
        });
    }

    static Models of(Models base, Corpus added, Corpus removed, Settings settings, Progress progress) {
        if (!suits(base, Map.of(), settings)) {
            throw new IllegalArgumentException("the models hold no statistics to update, so they need a full round");
        }
        DoubleConsumer reading = read -> progress.update(Progress.Step.READING, 0);
        List<List<String>> addedLines = new ArrayList<>();
        List<List<String>> removedLines = new ArrayList<>();
        Material more = Material.ofAll(added, settings, addedLines::add, reading);
        Material less = Material.ofAll(removed, settings, removedLines::add, reading);
        Models models = base;
        for (Medium medium : settings.media()) {
            DoubleConsumer share = medium == Medium.INK
                    ? done -> progress.update(Progress.Step.INK_CLASSIFIER, done / 2)
                    : done -> progress.update(Progress.Step.IMAGE_CLASSIFIER, (1 + done) / 2);
            MediumModel taught = ClassifierUpdate.of(base.of(medium), more.bank(medium), less.bank(medium), share);
            Languages.Builder counts = taught.languages().withoutTexts();
            addedLines.forEach(counts::addLine);
            removedLines.forEach(counts::removeLine);
            models = models.with(medium, taught.with(settings.withTexts(counts, () -> share.accept(1))));
        }
        progress.update(Progress.Step.SEGMENTATION, 1);
        return models;
    }
}
