package org.bihua.engine.train;

import java.util.ArrayList;
import java.util.List;
import org.bihua.engine.decode.LineModel;
import org.bihua.engine.decode.MediumModel;
import org.bihua.engine.decode.WeightTrainer;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.segment.GeometryTrainer;
import org.bihua.engine.segment.KnownLine;

/** Trains the line models of one medium. */
final class LineTrainer {
    /** Lines that are composed of real glyphs for each real writer, and in all. */
    private static final int COMPOSED_PER_WRITER = 40;

    private static final int MOST_COMPOSED = 1000;

    /** Synthesised lines keep up what a project lacks, such as punctuation, and keep a few lines from taking over. */
    private static final int SYNTHESISED = 300;

    private static final int FEWEST_WEIGHT_LINES = 10;
    private static final int WEIGHT_LINES = 160;

    private LineTrainer() {}

    static LineModel train(
            MediumModel model, Medium medium, Layout layout, Material training, Material heldOut, Runnable heartbeat) {
        LineWriter writer = new LineWriter(medium, layout, training.seed());
        List<KnownLine> lines = new ArrayList<>(training.lines(medium, layout));
        lines.addAll(writer.composed(
                training.writers(),
                Math.min(MOST_COMPOSED, COMPOSED_PER_WRITER * training.writers().size())));
        heartbeat.run();
        LineModel line = model.line(layout);
        if (!lines.isEmpty()) {
            lines.addAll(writer.synthesised(SYNTHESISED));
            line = new LineModel(GeometryTrainer.train(line.geometry(), lines, heartbeat), line.weights());
        }
        List<KnownLine> unseen = new ArrayList<>(
                heldOut.lines(medium, layout).stream().limit(WEIGHT_LINES).toList());
        unseen.addAll(writer.composed(
                heldOut.writers(),
                Math.min(
                        WEIGHT_LINES - unseen.size(),
                        COMPOSED_PER_WRITER * heldOut.writers().size())));
        if (unseen.size() < FEWEST_WEIGHT_LINES) {
            return line;
        }
        MediumModel trial = model.with(layout, line);
        return new LineModel(line.geometry(), WeightTrainer.train(trial, layout, unseen, heartbeat));
    }
}
