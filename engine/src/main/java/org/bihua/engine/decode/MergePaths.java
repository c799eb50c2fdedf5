package org.bihua.engine.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.numeric.LogSpace;
import org.jspecify.annotations.Nullable;

/**
 * The best ways to merge the pieces into glyphs, each with its best labels. An A* search goes backwards from the
 * line's end; the beam search's scores tell it exactly how good the best start of any ending is.
 */
final class MergePaths {
    /** As in Fu, Ding and Jiang (2008). */
    private static final int MOST = 100;

    /** No rescoring lifts a path that is further behind the best. */
    private static final double MARGIN = 25;

    private MergePaths() {}

    static List<List<Node>> of(Trellis trellis) {
        PriorityQueue<Ending> open = new PriorityQueue<>(Comparator.comparingDouble(ending -> -ending.promise));
        open.addAll(endings(trellis.ends().stream().map(node -> new Tail(node, 0, null))));
        List<List<Node>> paths = new ArrayList<>();
        double least = open.isEmpty() ? 0 : open.element().promise - MARGIN;
        while (!open.isEmpty() && paths.size() < MOST && open.element().promise >= least) {
            List<Tail> tails = open.remove().tails;
            if (tails.get(0).node.span.from == 0) {
                paths.add(Collections.max(tails, Comparator.comparingDouble(Tail::promise))
                        .nodes());
            } else {
                open.addAll(endings(extended(tails, trellis, least)));
            }
        }
        return paths;
    }

    /** The best way on from each node before the tails, which all start with one span. */
    private static Stream<Tail> extended(List<Tail> tails, Trellis trellis, double least) {
        List<Node> before = trellis.before(tails.get(0).node.span);
        double[] scores = new double[before.size()];
        Arrays.fill(scores, LogSpace.ZERO);
        Tail[] next = new Tail[before.size()];
        for (Tail tail : tails) {
            double[] steps = trellis.stepsTo(tail.node);
            for (int i = 0; i < steps.length; i++) {
                if (tail.score + steps[i] > scores[i]) {
                    scores[i] = tail.score + steps[i];
                    next[i] = tail;
                }
            }
        }
        return IntStream.range(0, scores.length)
                .filter(i -> before.get(i).best + scores[i] >= least)
                .mapToObj(i -> new Tail(before.get(i), scores[i], next[i]));
    }

    private static List<Ending> endings(Stream<Tail> tails) {
        return tails
                .collect(Collectors.groupingBy(tail -> tail.node.span, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> new Ending(
                        group, group.stream().mapToDouble(Tail::promise).max().orElseThrow()))
                .toList();
    }

    /** One way to merge the last pieces: the best tail for each label of its first glyph. */
    private record Ending(List<Tail> tails, double promise) {}

    /** A node, the nodes after it, and their score. */
    private record Tail(Node node, double score, @Nullable Tail next) {
        double promise() {
            return node.best + score;
        }

        List<Node> nodes() {
            List<Node> nodes = new ArrayList<>();
            for (Tail tail = this; tail != null; tail = tail.next) {
                nodes.add(tail.node);
            }
            return nodes;
        }
    }
}
