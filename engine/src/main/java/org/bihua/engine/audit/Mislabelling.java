package org.bihua.engine.audit;

import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.bihua.engine.classify.CharacterClass;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.numeric.Vectors;

/**
 * Which wrong label a character is likely to be given: a look-alike, or any other. People slip from 己 to 已 far more
 * often than to 椭, whereas a classifier that fails on a scrawl reads anything.
 */
final class Mislabelling {
    private static final double LOOK_ALIKE_SHARE = 0.4;

    /** Likeness falls as this power of the squared distance between two classes. */
    private static final double SHARPNESS = 5;

    private static final double LEAST_DISTANCE = 10;

    /** About how many characters are in common use. */
    private static final double COMMON = 4000;

    private final Classifier classifier;
    private final Map<Integer, Double> totals = new ConcurrentHashMap<>();

    Mislabelling(Classifier classifier) {
        this.classifier = classifier;
    }

    /** The probability of this label, given that a glyph of one of the classifier's classes got a wrong one. */
    double probability(String truth, String label) {
        int from = classifier.typeOf(truth).orElseThrow();
        OptionalInt to = classifier.typeOf(label);
        double alike = to.isEmpty() ? 0 : likeness(from, to.getAsInt()) / totals.computeIfAbsent(from, this::total);
        return LOOK_ALIKE_SHARE * alike + (1 - LOOK_ALIKE_SHARE) / COMMON;
    }

    private double total(int from) {
        return IntStream.range(0, classifier.classes().size())
                .filter(to -> to != from)
                .mapToDouble(to -> likeness(from, to))
                .sum();
    }

    private double likeness(int from, int to) {
        CharacterClass other = classifier.classes().get(to);
        double distance = Vectors.squaredDistance(
                classifier.classes().get(from).quadratic().mean(),
                other.quadratic().mean());
        return Math.exp(other.logPrior() - SHARPNESS * Math.log(distance + LEAST_DISTANCE));
    }
}
