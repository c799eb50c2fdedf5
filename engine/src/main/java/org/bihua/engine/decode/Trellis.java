package org.bihua.engine.decode;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bihua.engine.numeric.LogSpace;
import org.jspecify.annotations.Nullable;

/** Beam search over a lattice, which also sums over all the paths that it keeps, for the confidences. */
final class Trellis {
    private static final int BEAM_WIDTH = 40;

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

    /** The nodes that can come before this one. */
    List<Node> before(Node node) {
        List<Node> beam = beams.get(node.span.from);
        return script.length() == 0
                ? beam
                : beam.stream()
                        .filter(previous -> script.slotAfter(previous.slot) == node.slot)
                        .toList();
    }

    /** Every way in which a span was read, also those that left the beam. */
    List<Node> nodesOf(Span span) {
        return nodes.getOrDefault(span, List.of());
    }

    double probabilityOf(Node node) {
        return Math.min(1, Math.exp(node.before + node.after - total));
    }

    /** The score of going from one node, or the line's start, on to another. */
    double step(@Nullable Node previous, Node node) {
        return node.score + languageWeight * evidence.languageOf(previous, node) + pairWeight * pair(previous, node);
    }

    /** The evidence behind {@link #step}. */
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
        for (Node node : ofSpan) {
            if (span.from == 0) {
                node.best = step(null, node);
                node.before = node.best;
            }
            for (Node previous : before(node)) {
                double step = step(previous, node);
                node.best = Math.max(node.best, previous.best + step);
                node.before = LogSpace.add(node.before, previous.before + step);
            }
        }
        nodes.put(span, ofSpan);
        beams.get(span.to).addAll(ofSpan);
    }

    /** Under a script there are few nodes, and one that is far behind may be the only one that can finish. */
    private void prune(List<Node> beam) {
        beam.sort((a, b) -> Double.compare(b.best, a.best));
        int width = script.length() > 0 ? 4 * BEAM_WIDTH : BEAM_WIDTH;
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
                for (Node previous : before(node)) {
                    previous.after = LogSpace.add(previous.after, step(previous, node) + node.after);
                }
            }
        }
    }
}
