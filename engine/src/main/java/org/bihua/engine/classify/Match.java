package org.bihua.engine.classify;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.bihua.engine.numeric.LogSpace;
import org.bihua.engine.support.Internal;

/** How well one glyph matches every class: the likeliest ones at once, and any other when asked. For one thread. */
@Internal
public final class Match {
    public static final int CANDIDATES = 10;

    private final Classifier classifier;
    private final Method method;
    private final Calibration calibration;
    private final float[] point;
    private final List<Guess> guesses;
    private final Map<Integer, Guess> asked = new HashMap<>();

    /** The logarithm of the summed odds of all classes and of "none of these". */
    private final double logTotal;

    private final double logNone;

    Match(Classifier classifier, Method method, float[] point, int[] shortlist) {
        this.classifier = classifier;
        this.method = method;
        this.point = point;
        calibration = classifier.calibration(method);
        Guess[] ranked = new Guess[shortlist.length];
        Arrays.setAll(ranked, i -> guess(shortlist[i]));
        Arrays.sort(ranked, (a, b) -> Double.compare(b.logOdds, a.logOdds));
        guesses = List.of(ranked);
        logNone = Calibration.logOddsOfNone(ranked[0].logOdds);
        double total = logNone;
        for (Guess guess : ranked) {
            total = LogSpace.add(total, guess.logOdds);
        }
        logTotal = total;
    }

    /** The shortlist, the likeliest first. */
    public List<Guess> guesses() {
        return guesses;
    }

    /** How well the glyph matches a label, unless the classifier has never learned that. */
    public Optional<Guess> guess(String label) {
        OptionalInt type = classifier.typeOf(label);
        return type.isPresent() ? Optional.of(asked.computeIfAbsent(type.getAsInt(), this::guess)) : Optional.empty();
    }

    public List<Candidate> candidates() {
        return guesses.stream()
                .limit(CANDIDATES)
                .map(guess -> new Candidate(guess.label, Math.exp(guess.logOdds - logTotal)))
                .toList();
    }

    /** The candidates of several views of one glyph. Their odds add up, so the view that matches best counts most. */
    public static List<Candidate> pooled(List<Match> views) {
        double logTotal =
                LogSpace.sum(views.stream().mapToDouble(view -> view.logTotal).toArray());
        Map<String, Double> shares = new LinkedHashMap<>();
        for (Match view : views) {
            view.guesses.forEach(guess -> shares.merge(guess.label, Math.exp(guess.logOdds - logTotal), Double::sum));
        }
        return shares.entrySet().stream()
                .map(share -> new Candidate(share.getKey(), share.getValue()))
                .sorted(Comparator.comparingDouble(Candidate::confidence).reversed())
                .limit(CANDIDATES)
                .toList();
    }

    /** The probability that the glyph is one of the shortlist at all. */
    public double knownProbability() {
        return 1 - Math.exp(logNone - logTotal);
    }

    /** The log probability of a guess without its prior, for a language model to put its own in. */
    public double logLikelihood(Guess guess) {
        return guess.logOdds - guess.logPrior - logTotal;
    }

    /** How near a guess is, whatever the other classes: about 0 for a scribble, and more for a well-formed glyph. */
    public double closeness(Guess guess) {
        return calibration.closeness(guess.distance);
    }

    private Guess guess(int type) {
        CharacterClass known = classifier.classes().get(type);
        double distance = classifier.distance(point, type, method);
        return new Guess(known.label(), distance, known.logPrior(), calibration.logOdds(distance) + known.logPrior());
    }

    /** One class's distance, and its log odds with its prior. */
    public record Guess(String label, double distance, double logPrior, double logOdds) {}
}
