package org.bihua.projects.rounds;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.bihua.engine.language.Language;
import org.bihua.engine.network.Network;
import org.bihua.engine.train.Progress;
import org.bihua.engine.train.Settings;
import org.bihua.projects.datasets.Dataset;
import org.bihua.projects.datasets.Version;

/** One round under way: what it learns from, how, and who follows it. */
record Course(Dataset dataset, Version version, RoundSettings settings, RoundProgress progress, Network pretrained) {
    // Where the parts of a round end, as shares of the whole.
    static final double FROZEN = 0.03;
    static final double SURVEYED = 0.06;
    static final double CODED = 0.12;
    static final double TRAINED = 0.82;
    static final double COMPARED = 0.93;

    /** The engine's settings, with the version's texts. */
    Settings forEngine() {
        Settings seeded = Settings.USUAL.withSeed(settings.seed()).withNetwork(pretrained);
        Settings engine =
                RoundSettings.soleOf(settings.media()).map(seeded::only).orElse(seeded);
        for (Language language : List.of(Language.GENERAL, Language.ADDRESS)) {
            engine = engine.withText(language, () -> dataset.linesOf(language).iterator());
        }
        return engine;
    }

    DoubleConsumer part(RoundProgress.Stage stage, double from, double to) {
        return fraction -> progress.update(stage, from + fraction * (to - from));
    }

    Progress training() {
        return (step, fraction) -> part(stageOf(step), CODED, TRAINED).accept(fraction);
    }

    private static RoundProgress.Stage stageOf(Progress.Step step) {
        return switch (step) {
            case READING -> RoundProgress.Stage.READING;
            case INK_CLASSIFIER -> RoundProgress.Stage.INK_CLASSIFIER;
            case IMAGE_CLASSIFIER -> RoundProgress.Stage.IMAGE_CLASSIFIER;
            case SEGMENTATION -> RoundProgress.Stage.SEGMENTATION;
        };
    }
}
