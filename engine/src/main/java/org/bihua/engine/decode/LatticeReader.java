package org.bihua.engine.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.bihua.engine.classify.Match;
import org.bihua.engine.segment.Line;

/** Reads a line of any layout and medium through one lattice. */
final class LatticeReader implements LineReader {
    /** A transcript is another line's if most of its labels are this much less close than their ink's best guess. */
    private static final double FOREIGN_CLOSENESS = 0.3;

    private static final double FOREIGN_SHARE = 0.75;
    private static final int FEWEST_TO_JUDGE = 4;

    private final Line line;
    private final Function<Constraints, Evidence> evidenceUnder;

    LatticeReader(Line line, Function<Constraints, Evidence> evidenceUnder) {
        this.line = line;
        this.evidenceUnder = evidenceUnder;
    }

    @Override
    public Reading read(Constraints constraints) {
        return search(constraints)
                .map(search -> search.readingOf(search.paths().get(0)))
                .orElse(Reading.EMPTY);
    }

    @Override
    public List<Reading> readings(Constraints constraints, int limit) {
        return search(constraints)
                .map(search -> {
                    List<List<Node>> paths = new ArrayList<>(search.paths());
                    paths.addAll(search.relabellings(paths.get(0)));
                    return search.ranked(paths).stream()
                            .limit(limit)
                            .map(search::readingOf)
                            .toList();
                })
                .orElse(List.of(Reading.EMPTY));
    }

    @Override
    public Explanation explain(Constraints constraints) {
        return search(constraints)
                .map(Search::explanation)
                .orElse(new Explanation(List.of(), List.of(), Reading.EMPTY));
    }

    /** Nothing, if all the ink is noise. */
    private Optional<Search> search(Constraints constraints) {
        Fragments fragments = new Fragments(line, constraints);
        Script script = new Script(constraints);
        if (fragments.pieces().isEmpty()) {
            script.requireNone();
            return Optional.empty();
        }
        Evidence evidence = evidenceUnder.apply(constraints);
        Search search = new Search(evidence, fragments, script, false);
        if (search.paths().isEmpty()) {
            search = new Search(evidence, fragments, script, true);
        }
        if (search.paths().isEmpty()) {
            throw new CannotFitException(whyNot(search.lattice(), script));
        }
        if (script.isComplete() && isForeign(search.paths().get(0), evidence)) {
            throw new CannotFitException("the writing does not look like this text");
        }
        return Optional.of(search);
    }

    private static boolean isForeign(List<Node> path, Evidence evidence) {
        List<Node> judged =
                path.stream().filter(node -> node.span.heldLabel == null).toList();
        long unlike = judged.stream()
                .filter(node -> {
                    Match match = evidence.matchOf(node.span);
                    double best = match.closeness(match.guesses().get(0));
                    return match.guess(node.label)
                            .filter(guess -> best - match.closeness(guess) > FOREIGN_CLOSENESS)
                            .isPresent();
                })
                .count();
        return judged.size() >= FEWEST_TO_JUDGE && unlike > FOREIGN_SHARE * judged.size();
    }

    private static String whyNot(Lattice lattice, Script script) {
        if (script.length() > lattice.mostGlyphsAfter(0)) {
            return "the text has " + script.length() + " characters, but the writing holds at most "
                    + lattice.mostGlyphsAfter(0);
        }
        if (script.isComplete() && script.length() < lattice.fewestGlyphsAfter(0)) {
            return "the text has " + script.length() + " characters, but the writing holds at least "
                    + lattice.fewestGlyphsAfter(0);
        }
        return "the text does not agree with the glyphs that are held";
    }
}
