package org.bihua.engine.decode;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bihua.engine.classify.Match;
import org.bihua.engine.classify.Method;
import org.bihua.engine.decode.Fusion.Weight;
import org.bihua.engine.language.Language;
import org.bihua.engine.network.Network;
import org.bihua.engine.numeric.Vectors;
import org.bihua.engine.reference.Labels;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.segment.KnownLine;
import org.bihua.engine.support.Internal;

/** Learns how much a pretrained network counts beside a model. The better the model, the less is left to the network. */
@Internal
public final class FusionTrainer {
    /** Few samples move the usual weights only a little. */
    private static final double ANCHOR = 10;

    /** With less of a weight the network changes hardly a reading, and is not worth its time. */
    private static final double LEAST_WORTH_HEARING = 0.05;

    /** Weights are kept to hundredths, since the network's last digits depend on the processor. */
    private static final double STEPS = 100;

    private final MediumModel model;
    private final Network network;
    private final Runnable heartbeat;

    public FusionTrainer(MediumModel model, Network network, Runnable heartbeat) {
        this.model = model.withFusion(Map.of());
        this.network = network;
        this.heartbeat = heartbeat;
    }

    /**
     * The weights by name, from samples that the model has not learned from.
     *
     * @param lines samples of one complete row or column each
     * @param glyphs images of one glyph each
     */
    public Map<String, Double> train(List<LabelledSample> lines, List<LabelledSample> glyphs) {
        Map<String, Double> weights = new TreeMap<>();
        weights.putAll(fitted(
                Fusion.OF_LINES,
                lines.parallelStream()
                        .flatMap(line -> lineContest(line).stream())
                        .toList()));
        weights.putAll(fitted(
                Fusion.OF_GLYPHS,
                glyphs.parallelStream()
                        .flatMap(glyph -> glyphContest(glyph).stream())
                        .toList()));
        for (Weight weight : List.of(Weight.NETWORK_LABEL, Weight.NETWORK_ALONE)) {
            weights.computeIfPresent(weight.name(), (name, value) -> value < LEAST_WORTH_HEARING ? 0 : value);
        }
        return weights;
    }

    private Map<String, Double> fitted(List<Weight> weights, List<float[][]> contests) {
        Map<String, Double> byName = new TreeMap<>();
        if (!contests.isEmpty()) {
            float[] fitted = Contests.fit(contests, new Fusion(model).vectorOf(weights), ANCHOR);
            for (int i = 0; i < fitted.length; i++) {
                byName.put(weights.get(i).name(), Math.round(STEPS * fitted[i]) / STEPS);
            }
        }
        return byName;
    }

    private Optional<float[][]> lineContest(LabelledSample sample) {
        heartbeat.run();
        Layout layout = sample.lines().get(0).layout();
        Cues own = model.line(layout).weights();
        float[][] shares = Fusion.OF_LINES.stream()
                .map(weight -> weight.shareOf(own).values())
                .toArray(float[][]::new);
        return WeightTrainer.contest(model, network, layout, KnownLine.of(sample))
                .map(rivals -> Arrays.stream(rivals)
                        .map(rival -> Vectors.dots(rival, shares))
                        .toArray(float[][]::new));
    }

    /** Nothing, if neither model puts the true label forward. */
    private Optional<float[][]> glyphContest(LabelledSample sample) {
        heartbeat.run();
        LabelledGlyph truth = sample.lines().get(0).glyphs().get(0);
        Ballot ballot =
                new Decoder(model, Method.BEST, Language.NONE, network).ballot(sample.handwriting(), truth.region());
        List<Match.Guess> guesses = ballot.guesses();
        return guesses.stream()
                .filter(guess -> Labels.folded(guess.label()).equals(Labels.folded(truth.label())))
                .findFirst()
                .map(right -> guesses.stream()
                        .map(guess -> Vectors.minus(ballot.evidenceFor(guess), ballot.evidenceFor(right)))
                        .toArray(float[][]::new));
    }
}
