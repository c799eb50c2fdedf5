package org.bihua.engine.decode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bihua.engine.classify.Method;
import org.bihua.engine.language.Language;
import org.bihua.engine.language.Languages;
import org.bihua.engine.network.Network;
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
    /** How firmly each weight is held where it started, in log likelihood for a change of 1. */
    private static final double ANCHOR = 30;

    private WeightTrainer() {}

    /** The lines should be by writers that the model's classifier has not learned from. */
    public static Cues train(MediumModel model, Layout layout, List<KnownLine> lines, Runnable heartbeat) {
        List<float[][]> contests = lines.parallelStream()
                .flatMap(known -> {
                    heartbeat.run();
                    return contest(model, Network.NONE, layout, known).stream();
                })
                .toList();
        return new Cues(Contests.fit(contests, model.line(layout).weights().values(), ANCHOR));
    }

    /** Each rival's cues less the true path's, the true path included; nothing if the lattice lacks that path. */
    static Optional<float[][]> contest(MediumModel model, Network network, Layout layout, KnownLine known) {
        Decoder decoder = new Decoder(model, Method.BEST, likelierLanguage(known), network);
        Constraints none = Constraints.none();
        Search search = Search.of(decoder.evidence(known.line(), layout).apply(none), none);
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
}
