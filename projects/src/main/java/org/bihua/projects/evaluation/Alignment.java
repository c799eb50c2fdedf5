package org.bihua.projects.evaluation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bihua.engine.reference.Labels;

/**
 * The cheapest edits from true labels to read ones. Among equally cheap ones it takes those with the most insertions,
 * which keep the most characters. Full-width and half-width forms are one character, and spaces do not count.
 */
final class Alignment {
    private static final long EDIT = 1L << 32;
    private static final long INSERTION = EDIT - 1;

    private final List<Symbol> truth;
    private final List<Symbol> read;
    private final BitSet damaged = new BitSet();
    private final Map<Integer, Integer> partners = new HashMap<>();
    private final Set<Integer> strays = new HashSet<>();
    private int lost;
    private int inserted;

    Alignment(List<String> trueLabels, List<String> readLabels) {
        truth = symbolsOf(trueLabels);
        read = symbolsOf(readLabels);
        traceBack(costs());
    }

    EditCounts counts() {
        return new EditCounts(truth.size(), lost, inserted);
    }

    /** Whether a true label was neither deleted nor replaced. */
    boolean kept(int label) {
        return !damaged.get(label);
    }

    /** The index of the read label that stands in a true one's place. */
    Optional<Integer> partnerOf(int label) {
        return Optional.ofNullable(partners.get(label));
    }

    /** The indices of the read labels that are wrong or inserted. */
    Set<Integer> strays() {
        return strays;
    }

    private long[][] costs() {
        long[][] costs = new long[truth.size() + 1][read.size() + 1];
        for (int t = 0; t <= truth.size(); t++) {
            for (int r = 0; r <= read.size(); r++) {
                costs[t][r] = t == 0 || r == 0
                        ? t * EDIT + r * INSERTION
                        : Math.min(
                                costs[t - 1][r - 1] + pairing(t, r),
                                Math.min(costs[t - 1][r] + EDIT, costs[t][r - 1] + INSERTION));
            }
        }
        return costs;
    }

    private void traceBack(long[][] costs) {
        int t = truth.size();
        int r = read.size();
        while (t > 0 || r > 0) {
            if (t > 0 && r > 0 && costs[t][r] == costs[t - 1][r - 1] + pairing(t, r)) {
                partners.put(truth.get(t - 1).label(), read.get(r - 1).label());
                if (pairing(t, r) > 0) {
                    lose(truth.get(t - 1));
                    strays.add(read.get(r - 1).label());
                }
                t--;
                r--;
            } else if (t > 0 && costs[t][r] == costs[t - 1][r] + EDIT) {
                lose(truth.get(t - 1));
                t--;
            } else {
                inserted++;
                strays.add(read.get(r - 1).label());
                r--;
            }
        }
    }

    private long pairing(int t, int r) {
        return truth.get(t - 1).codePoint() == read.get(r - 1).codePoint() ? 0 : EDIT;
    }

    private void lose(Symbol symbol) {
        lost++;
        damaged.set(symbol.label());
    }

    private static List<Symbol> symbolsOf(List<String> labels) {
        return IntStream.range(0, labels.size())
                .boxed()
                .flatMap(label -> Labels.folded(labels.get(label))
                        .codePoints()
                        .filter(codePoint -> codePoint != ' ')
                        .mapToObj(codePoint -> new Symbol(codePoint, label)))
                .toList();
    }

    /** A code point, and the index of the label that it is part of. */
    private record Symbol(int codePoint, int label) {}
}
