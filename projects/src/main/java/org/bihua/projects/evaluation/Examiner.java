package org.bihua.projects.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.bihua.engine.Recognizer;
import org.bihua.engine.sample.Scan;

/** Evaluates any number of samples as they come, on all cores, and holds only a few of them at a time. */
public final class Examiner {
    /** In pixels, with a sample of ink counted as a small image. */
    private static final long BATCH_SIZE = 16_000_000;

    private static final long SMALLEST_SAMPLE = 16_000;

    private final Recognizer recognizer;
    private final List<GroundTruth> batch = new ArrayList<>();
    private final List<LineOutcome> outcomes = new ArrayList<>();
    private long size;

    public Examiner(Recognizer recognizer) {
        this.recognizer = recognizer;
    }

    public void add(GroundTruth sample) {
        batch.add(sample);
        long pixels = sample.handwriting() instanceof Scan scan
                ? (long) scan.image().width() * scan.image().height()
                : 0;
        size += Math.max(SMALLEST_SAMPLE, pixels);
        if (size >= BATCH_SIZE) {
            evaluateBatch();
        }
    }

    public Evaluation finish() {
        evaluateBatch();
        return new Evaluation(outcomes);
    }

    private void evaluateBatch() {
        outcomes.addAll(Evaluator.evaluate(recognizer, batch, done -> {}).lines());
        batch.clear();
        size = 0;
    }
}
