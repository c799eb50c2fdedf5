package org.bihua.engine.decode;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.bihua.engine.numeric.LogSpace;
import org.jspecify.annotations.Nullable;

/** Beam search over a lattice, which also sums over all the paths that it keeps, for the confidences. */
final class Trellis {
    private static final int SCRIPTED_BEAM_WIDTH = 160;

    /** A node that falls further behind the best one at its boundary is dropped. */
    private static final double BEAM_MARGIN = 18;

    private final Lattice lattice;
    private final Evidence evidence;
    private final Script script;
    private final double languageWeight;
    private final double pairWeight;

    /** The nodes that end at each boundary and stayed in the beam. */
    private final List<List<Node>> beams;

    private final Map<Span, List<Node>> nodes = new LinkedHashMap<>();
    private final IdentityHashMap<Node, double[]> steps = new IdentityHashMap<>();
    private double total = LogSpace.ZERO;

    Trellis(Lattice lattice, Evidence evidence, Script script) {
        this.lattice = lattice;
        this.evidence = evidence;
        this.script = script;
        languageWeight = evidence.weights().get(Cue.LANGUAGE);
        pairWeight = evidence.weights().get(Cue.PAIR);
        beams = Stream.<List<Node>>generate(ArrayList::new)
                .limit(lattice.size() + 1)
                .toList();
        int pruned = 0;
        for (Span span : lattice.spans()) {
            if (pruned < span.from) {
                prune(beams.get(++pruned));
            }
            extend(span);
        }
        sumBackwards();
    }

    /** The nodes that a whole path can end with; none if the constraints cannot be met. */
    List<Node> ends() {
        return beams.get(lattice.size());
    }

    /** The nodes that end where this span starts. */
    List<Node> before(Span span) {
        return beams.get(span.from);
    }

    /** The score of going on to a node from each of those {@link #before} its span; no odds if the script forbids it. */
    double[] stepsTo(Node node) {
        return Objects.requireNonNull(steps.get(node));
    }

    /** Every way in which a span was read, also those that left the beam. */
    List<Node> nodesOf(Span span) {
        return nodes.getOrDefault(span, List.of());
    }

    double probabilityOf(Node node) {
        return Math.min(1, Math.exp(node.before + node.after - total));
    }

    /** The evidence behind a step from one node, or the line's start, on to another. */
    Cues cuesOf(@Nullable Node previous, Node node) {
        return new Cues()
                .add(Cue.LANGUAGE, evidence.languageOf(previous, node))
                .add(Cue.PAIR, pair(previous, node))
                .plus(node.cues);
    }

    private double pair(@Nullable Node previous, Node node) {
        return previous == null ? 0 : lattice.pairLogProbability(previous.span, node.span);
    }

    private void extend(Span span) {
        int[] slots = span.from == 0
                ? new int[] {0}
                : beams.get(span.from).stream()
                        .mapToInt(previous -> script.slotAfter(previous.slot))
                        .distinct()
                        .toArray();
        List<Node> ofSpan = new ArrayList<>();
        for (int slot : slots) {
            if (script.canFinish(slot, lattice.fewestGlyphsAfter(span.to), lattice.mostGlyphsAfter(span.to))) {
                ofSpan.addAll(evidence.nodesOf(span, slot, beams.get(span.from), script.labelAt(slot)));
            }
        }
        double[] pairs = before(span).stream()
                .mapToDouble(previous -> pairWeight * lattice.pairLogProbability(previous.span, span))
                .toArray();
        for (Node node : ofSpan) {
            arriveAt(node, pairs);
        }
        nodes.put(span, ofSpan);
        beams.get(span.to).addAll(ofSpan);
    }

    private void arriveAt(Node node, double[] pairs) {
        List<Node> beam = before(node.span);
        double[] to = new double[beam.size()];
        double[] arrivals = new double[beam.size()];
        for (int i = 0; i < to.length; i++) {
            Node previous = beam.get(i);
            to[i] = script.slotAfter(previous.slot) == node.slot
                    ? withLanguage(previous, node) + pairs[i]
                    : LogSpace.ZERO;
            node.best = Math.max(node.best, previous.best + to[i]);
            arrivals[i] = previous.before + to[i];
        }
        node.before = LogSpace.sum(arrivals);
        if (node.span.from == 0) {
            node.best = withLanguage(null, node);
            node.before = node.best;
        }
        steps.put(node, to);
    }

    private double withLanguage(@Nullable Node previous, Node node) {
        return node.score + languageWeight * evidence.languageOf(previous, node);
    }

    /** Under a script there are few nodes, and one that is far behind may be the only one that can finish. */
    private void prune(List<Node> beam) {
        beam.sort((a, b) -> Double.compare(b.best, a.best));
        int width =
                script.length() > 0 ? SCRIPTED_BEAM_WIDTH : evidence.breadth().beamWidth();
        double margin = script.length() > 0 ? Double.POSITIVE_INFINITY : BEAM_MARGIN;
        while (beam.size() > width || (!beam.isEmpty() && beam.get(beam.size() - 1).best < beam.get(0).best - margin)) {
            beam.remove(beam.size() - 1);
        }
    }

    private void sumBackwards() {
        for (Node end : ends()) {
            end.after = 0;
            total = LogSpace.add(total, end.before);
        }
        for (int boundary = lattice.size(); boundary > 0; boundary--) {
            for (Node node : beams.get(boundary)) {
                double[] to = stepsTo(node);
                for (int i = 0; i < to.length; i++) {
                    Node previous = before(node.span).get(i);
                    previous.after = LogSpace.add(previous.after, to[i] + node.after);
                }
            }
        }
    }
}
