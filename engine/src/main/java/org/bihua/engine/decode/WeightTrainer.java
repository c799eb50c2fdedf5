package org.bihua.engine.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bihua.engine.classify.Method;
import org.bihua.engine.language.Language;
import org.bihua.engine.language.Languages;
import org.bihua.engine.numeric.LogSpace;
import org.bihua.engine.numeric.Matrices;
import org.bihua.engine.numeric.Vectors;
import org.bihua.engine.reference.Labels;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.segment.KnownLine;
import org.bihua.engine.support.Internal;

/**
 * Learns how much each cue counts, by making the true reading of known lines as likely as it can beside the readings
 * that compete with it. Weights learned so also make the confidences in context calibrated.
 */
@Internal
public final class WeightTrainer {
    private static final int NEWTON_STEPS = 12;

    /** How firmly each weight is held where it started, in log likelihood for a change of 1. */
    private static final double ANCHOR = 30;

    private WeightTrainer() {}

    /** The lines should be by writers that the model's classifier has not learned from. */
    public static Cues train(MediumModel model, Layout layout, List<KnownLine> lines, Runnable heartbeat) {
        List<float[][]> contests = lines.parallelStream()
                .flatMap(known -> {
                    heartbeat.run();
                    return contest(model, layout, known).stream();
                })
                .toList();
        float[] start = model.line(layout).weights().values();
        float[] weights = start;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            weights = improved(weights, start, contests);
        }
        return new Cues(weights);
    }

    /** Each rival's cues less the true path's, the true path included; nothing if the lattice lacks that path. */
    private static Optional<float[][]> contest(MediumModel model, Layout layout, KnownLine known) {
        Evidence evidence = new Decoder(model, Method.BEST, likelierLanguage(known)).evidence(known.line(), layout);
        Constraints none = Constraints.none();
        Search search = new Search(evidence, new Fragments(known.line(), none), new Script(none), false);
        return truePath(search, known).map(truth -> {
            float[] own = search.cuesOf(truth).values();
            return Stream.of(List.of(truth), search.paths(), search.relabellings(truth))
                    .flatMap(List::stream)
                    .distinct()
                    .map(path -> Vectors.minus(search.cuesOf(path).values(), own))
                    .toArray(float[][]::new);
        });
    }

    private static Optional<List<Node>> truePath(Search search, KnownLine known) {
        int[] ends = known.boundaries(search.lattice().pieces());
        List<Node> path = new ArrayList<>();
        for (int glyph = 0; glyph < known.glyphs().size(); glyph++) {
            int from = ends[glyph];
            int to = ends[glyph + 1];
            String label = Labels.folded(known.glyphs().get(glyph).label());
            List<Node> nodes = search.lattice().spans().stream()
                    .filter(span -> span.from == from && span.to == to)
                    .flatMap(span -> search.nodesOf(span).stream())
                    .toList();
            if (nodes.isEmpty()) {
                return Optional.empty();
            }
            // No weights can find a label that the classifier did not offer, but they can still find its boundaries.
            path.add(Collections.max(
                    nodes,
                    Comparator.comparing(
                                    (Node node) -> Labels.folded(node.label).equals(label))
                            .thenComparingDouble(node -> node.best)));
        }
        return Optional.of(path);
    }

    private static Language likelierLanguage(KnownLine known) {
        return Languages.likelierFor(
                known.glyphs().stream().map(LabelledGlyph::label).toList());
    }

    /** One step of Newton's method, halved until it helps. */
    private static float[] improved(float[] weights, float[] start, List<float[][]> contests) {
        float[] slope = Vectors.scaled(Vectors.minus(weights, start), ANCHOR);
        float[][] curvature = Matrices.plusDiagonal(new float[weights.length][weights.length], ANCHOR);
        for (float[][] rivals : contests) {
            double total = logTotal(weights, rivals);
            float[] shares = new float[rivals.length];
            for (int i = 0; i < rivals.length; i++) {
                shares[i] = (float) Math.exp(Math.max(-20, Vectors.dot(weights, rivals[i]) - total));
            }
            float[] expected = Vectors.times(shares, rivals);
            Vectors.addScaled(slope, 1, expected);
            float[][] offsets = new float[rivals.length][];
            Arrays.setAll(offsets, i -> Vectors.scaled(Vectors.minus(rivals[i], expected), Math.sqrt(shares[i])));
            Matrices.addOuterProducts(curvature, offsets, offsets);
        }
        float[][] root = Matrices.whitening(curvature);
        float[] direction = Vectors.times(Vectors.times(slope, root), Matrices.transposed(root));
        double loss = loss(weights, start, contests);
        return DoubleStream.iterate(1, length -> length > 0.001, length -> length / 2)
                .mapToObj(length -> Vectors.plus(weights, -length, direction))
                .filter(moved -> loss(moved, start, contests) < loss)
                .findFirst()
                .orElse(weights);
    }

    private static double loss(float[] weights, float[] start, List<float[][]> contests) {
        return ANCHOR / 2 * Vectors.squaredDistance(weights, start)
                + contests.stream()
                        .mapToDouble(rivals -> logTotal(weights, rivals))
                        .sum();
    }

    private static double logTotal(float[] weights, float[][] rivals) {
        return Arrays.stream(rivals)
                .mapToDouble(rival -> Vectors.dot(weights, rival))
                .reduce(LogSpace.ZERO, LogSpace::add);
    }
}
