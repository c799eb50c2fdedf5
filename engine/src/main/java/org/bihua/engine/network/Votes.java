package org.bihua.engine.network;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.bihua.engine.reference.Labels;
import org.bihua.engine.support.Internal;

/** What the network makes of some ink, taken as one glyph. */
@Internal
public final class Votes {
    private static final int MOST_SUGGESTED = 8;
    private static final double LEAST_SUGGESTED = 0.002;

    /** The network skips some cursive glyphs altogether, so seeing none never rules one out. */
    private static final double DOUBT = 0.01;

    /** Where the votes add up to less than this, they say little of which label it is. */
    private static final double SILENCE = 1e-3;

    private static final double LEAST_PROBABILITY = 1e-5;

    /** A label that the network cannot give must not lose for that. */
    private static final double UNKNOWN_LABEL = 1e-3;

    private final Network network;
    private final Map<String, Double> probabilities;
    private final double oneGlyph;
    private final List<String> suggestions;

    Votes(Network network, Map<String, Double> probabilities) {
        this.network = network;
        this.probabilities = probabilities;
        oneGlyph =
                probabilities.values().stream().mapToDouble(Double::doubleValue).sum();
        double least = LEAST_SUGGESTED * (oneGlyph + DOUBT);
        suggestions = probabilities.entrySet().stream()
                .filter(vote -> vote.getValue() >= least)
                .sorted(Map.Entry.<String, Double>comparingByValue(Comparator.reverseOrder())
                        .thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .filter(label -> Labels.of(label).size() == 1)
                .limit(MOST_SUGGESTED)
                .toList();
    }

    /** The likeliest labels, best first. */
    public List<String> suggestions() {
        return suggestions;
    }

    /** The probability of the likeliest label. */
    public double sureness() {
        return suggestions.isEmpty() ? 0 : Math.min(1, probabilities.getOrDefault(suggestions.get(0), 0.0));
    }

    /** The log probability that the ink is one glyph, and not a part of one or several. */
    public double logOneGlyph() {
        return Math.log(oneGlyph + DOUBT);
    }

    /** The log probability of a label, if the ink is one glyph. */
    public double logProbability(String label) {
        if (!network.knows(label)) {
            return Math.log(UNKNOWN_LABEL);
        }
        double probability = probabilities.getOrDefault(Labels.folded(label), 0.0);
        return Math.log(probability / (oneGlyph + SILENCE) + LEAST_PROBABILITY);
    }
}
