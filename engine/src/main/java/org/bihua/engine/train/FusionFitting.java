package org.bihua.engine.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.bihua.engine.Models;
import org.bihua.engine.decode.FusionTrainer;
import org.bihua.engine.decode.MediumModel;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;

/** Draws the held-out lines and single glyphs on which a pretrained network is weighed against a trained model. */
final class FusionFitting {
    // There are only eight weights to fit, and the network takes some 4 s for each of these.
    private static final int MOST_LINES = 80;
    private static final int MOST_GLYPHS = 400;

    private FusionFitting() {}

    static Models of(Models models, Corpus validation, Settings settings, Runnable heartbeat) {
        Models result = models;
        for (Medium medium : settings.media()) {
            MediumModel model = models.of(medium);
            result = result.with(medium, model.withFusion(weights(model, medium, validation, settings, heartbeat)));
        }
        return result;
    }

    private static Map<String, Double> weights(
            MediumModel model, Medium medium, Corpus validation, Settings settings, Runnable heartbeat) {
        Reservoir lines = new Reservoir(MOST_LINES, settings.seed());
        Reservoir glyphs = new Reservoir(MOST_GLYPHS, settings.seed());
        validation.forEach(sample -> {
            for (LabelledLine line : sample.lines()) {
                if (sample.handwriting().medium() == medium && isWhole(line)) {
                    LabelledSample alone = new LabelledSample(sample.handwriting(), List.of(line), sample.writer());
                    if (line.layout() == Layout.HORIZONTAL || line.layout() == Layout.VERTICAL) {
                        lines.offer(alone);
                    } else if (line.layout() == Layout.CHARACTER && medium == Medium.IMAGE) {
                        glyphs.offer(alone);
                    }
                }
            }
        });
        return (lines.drawn.isEmpty() && glyphs.drawn.isEmpty())
                        || !settings.network().isAvailable()
                ? Map.of()
                : new FusionTrainer(model, settings.network(), heartbeat).train(lines.drawn, glyphs.drawn);
    }

    private static boolean isWhole(LabelledLine line) {
        return line.complete()
                && !line.glyphs().isEmpty()
                && line.glyphs().stream()
                        .noneMatch(glyph ->
                                glyph.region().isEmpty() || glyph.label().isEmpty());
    }

    /** A fair draw from samples whose number is not known. */
    private static final class Reservoir {
        private final List<LabelledSample> drawn = new ArrayList<>();
        private final int most;
        private final Random random;
        private int offered;

        Reservoir(int most, long seed) {
            this.most = most;
            random = new Random(seed);
        }

        void offer(LabelledSample sample) {
            int place = random.nextInt(++offered);
            if (drawn.size() < most) {
                drawn.add(sample);
            } else if (place < most) {
                drawn.set(place, sample);
            }
        }
    }
}
