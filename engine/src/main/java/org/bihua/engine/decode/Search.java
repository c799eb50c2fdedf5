package org.bihua.engine.decode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.classify.Match;
import org.bihua.engine.segment.Piece;

/** One search of a line under constraints: its lattice, its trellis and its best paths, fully scored. */
final class Search {
    private final Evidence evidence;
    private final Lattice lattice;
    private final Trellis trellis;
    private final List<List<Node>> paths;

    Search(Evidence evidence, Fragments fragments, Script script, boolean generous) {
        this.evidence = evidence;
        lattice = new Lattice(evidence.line(), fragments, evidence.geometry(), evidence.breadth(), generous);
        trellis = new Trellis(lattice, evidence, script);
        paths = ranked(MergePaths.of(trellis));
    }

    static Search of(Evidence evidence, Constraints constraints) {
        return new Search(evidence, new Fragments(evidence.line(), constraints), new Script(constraints), false);
    }

    Lattice lattice() {
        return lattice;
    }

    /** The best first. There are none if the constraints cannot be met. */
    List<List<Node>> paths() {
        return paths;
    }

    List<Node> nodesOf(Span span) {
        return trellis.nodesOf(span);
    }

    /** The paths that differ from this one in one label. */
    List<List<Node>> relabellings(List<Node> path) {
        List<List<Node>> others = new ArrayList<>();
        for (int i = 0; i < path.size(); i++) {
            Node chosen = path.get(i);
            for (Node node : trellis.nodesOf(chosen.span)) {
                if (node.slot == chosen.slot && !node.label.equals(chosen.label)) {
                    List<Node> other = new ArrayList<>(path);
                    other.set(i, node);
                    others.add(other);
                }
            }
        }
        return others;
    }

    List<List<Node>> ranked(List<List<Node>> unranked) {
        return unranked.stream()
                .map(path -> Map.entry(evidence.weights().weigh(cuesOf(path)), path))
                .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
                .map(Map.Entry::getValue)
                .toList();
    }

    Cues cuesOf(List<Node> path) {
        return glyphCues(path).stream().reduce(new Cues(), Cues::plus);
    }

    Reading readingOf(List<Node> path) {
        List<Cues> cues = glyphCues(path);
        return new Reading(IntStream.range(0, path.size())
                .mapToObj(i -> new Glyph(
                        path.get(i).span.glyph.region(),
                        candidatesOf(path.get(i)),
                        evidence.weights().scoresOf(cues.get(i)),
                        path.get(i).origin == Node.Origin.UNSEEN))
                .toList());
    }

    Explanation explanation() {
        List<Node> best = paths.get(0);
        List<Explanation.Span> spans = new ArrayList<>();
        for (Span span : lattice.spans()) {
            List<Node> nodes = trellis.nodesOf(span);
            Optional<Node> chosen = nodes.stream().filter(best::contains).findAny();
            double probability = Math.min(
                    1, nodes.stream().mapToDouble(trellis::probabilityOf).sum());
            chosen.or(() -> nodes.stream().max(Comparator.comparingDouble(node -> node.best)))
                    .ifPresent(node -> spans.add(
                            new Explanation.Span(span.from, span.to, node.label, probability, chosen.isPresent())));
        }
        return new Explanation(lattice.pieces().stream().map(Piece::region).toList(), spans, readingOf(best));
    }

    /** Evenness belongs to the whole path, and is shared out among its glyphs. */
    private List<Cues> glyphCues(List<Node> path) {
        double evenness = Evenness.of(path, evidence.line()) / path.size();
        List<Cues> cues = new ArrayList<>();
        for (int i = 0; i < path.size(); i++) {
            cues.add(
                    trellis.cuesOf(i == 0 ? null : path.get(i - 1), path.get(i)).add(Cue.EVENNESS, evenness));
        }
        return cues;
    }

    /** A label's confidence is the share of all paths that read this very ink so, less the odds of "none of these". */
    private List<Candidate> candidatesOf(Node chosen) {
        Match match = evidence.matchOf(chosen.span);
        double known = chosen.origin == Node.Origin.GUESSED ? evidence.knownProbability(chosen.span) : 1;
        Map<String, Double> confidences = new LinkedHashMap<>();
        match.candidates().forEach(candidate -> confidences.put(candidate.label(), 0.0));
        for (Node node : trellis.nodesOf(chosen.span)) {
            if (node.origin == Node.Origin.GUESSED || node.slot == chosen.slot) {
                confidences.merge(node.label, known * trellis.probabilityOf(node), Double::sum);
            }
        }
        return confidences.entrySet().stream()
                .map(entry -> new Candidate(entry.getKey(), Math.min(1, entry.getValue())))
                .sorted(Comparator.comparing(
                                (Candidate candidate) -> !candidate.label().equals(chosen.label))
                        .thenComparingDouble(candidate -> -candidate.confidence()))
                .limit(Match.CANDIDATES)
                .toList();
    }
}
