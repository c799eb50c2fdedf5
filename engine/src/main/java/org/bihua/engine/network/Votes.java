package org.bihua.engine.network;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.bihua.engine.reference.Labels;
import org.bihua.engine.support.Internal;

/** What the network makes of some ink, taken as one glyph. */
@Internal
public final class Votes {
    /** As likely one glyph as not, and of any label alike. */
    public static final Votes ABSTENTION = new Votes(Map.of(), 0.5, label -> 0, label -> false);

    private static final int MOST_SUGGESTED = 8;
    private static final double LEAST_SUGGESTED = 0.002;

    /** The network skips some cursive glyphs altogether, so seeing none never rules one out. */
    private static final double DOUBT = 0.01;

    /** Where the votes add up to less than this, they say little of which label it is. */
    private static final double SILENCE = 1e-3;

    /** The network is wrong more often than it thinks. */
    private static final double LEAST_PROBABILITY = 1e-4;

    private final double oneGlyph;
    private final ToDoubleFunction<String> probability;
    private final Predicate<String> known;
    private final List<String> suggestions;

    /** The probability is that of the ink being one glyph with a folded label, and is given for the likelier ones. */
    Votes(Map<String, Double> likelier, ToDoubleFunction<String> probability, Predicate<String> known) {
        this(
                likelier,
                likelier.values().stream().mapToDouble(Double::doubleValue).sum(),
                probability,
                known);
    }

    private Votes(
            Map<String, Double> likelier,
            double oneGlyph,
            ToDoubleFunction<String> probability,
            Predicate<String> known) {
        this.oneGlyph = oneGlyph;
        this.probability = probability;
        this.known = known;
        suggestions = likelier.entrySet().stream()
                .filter(vote -> vote.getValue() >= LEAST_SUGGESTED * (oneGlyph + DOUBT))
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
        return suggestions.isEmpty() ? 0 : Math.min(1, probability.applyAsDouble(suggestions.get(0)));
    }

    /** The log probability that the ink is one glyph, and not a part of one or several. */
    public double logOneGlyph() {
        return Math.log(oneGlyph + DOUBT);
    }

    /** Whether the network could have voted for a label at all. */
    public boolean mayName(String label) {
        return known.test(label);
    }

    /** The log probability of a label, if the ink is one glyph. */
    public double logProbability(String label) {
        return logShareOf(probability.applyAsDouble(Labels.folded(label)));
    }

    /** The same for the likeliest label. */
    public double logProbabilityOfBest() {
        return logShareOf(sureness());
    }

    private double logShareOf(double votes) {
        return Math.log(votes / (oneGlyph + SILENCE) + LEAST_PROBABILITY);
    }
}
