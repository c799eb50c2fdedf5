package org.bihua.engine.decode;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.classify.Match;
import org.bihua.engine.network.Votes;
import org.bihua.engine.numeric.LogSpace;
import org.bihua.engine.numeric.Vectors;

/** What the classifier and the network say of the same ink. */
record Ballot(Match match, Votes votes) {
    /**
     * A label that only the network has is taken to match as well as the guess of this rank: hardly at all if the
     * classifier knows the glyph, and nearly as well as any if it does not.
     */
    private static final int STRANGER = 10;

    /** What a label that the network lacks gets at least, since the network's silence says nothing against it. */
    private static final double LOG_UNNAMED = Math.log(1e-3);

    /** A rare label that the network lacks is far more often the classifier's slip than it is written. */
    private static final double RARITY = 3;

    /** The network's likeliest labels, as the classifier sees them. */
    Stream<Match.Guess> suggestions() {
        return votes.suggestions().stream().map(label -> match.guess(label).orElseGet(() -> stranger(label)));
    }

    /** The labels that either puts forward. */
    List<Match.Guess> guesses() {
        return Stream.concat(match.guesses().stream(), suggestions()).distinct().toList();
    }

    /** The probability that the ink is a glyph that one of the two knows. */
    double knownProbability() {
        return 1 - (1 - match.knownProbability()) * (1 - votes.sureness());
    }

    /** The labels for ink that stands alone, best first. */
    List<Candidate> candidates(Fusion fusion) {
        List<Match.Guess> guesses = guesses();
        float[] weights = fusion.vectorOf(Fusion.OF_GLYPHS);
        double[] scores = guesses.stream()
                .mapToDouble(guess -> Vectors.dot(weights, evidenceFor(guess)))
                .toArray();
        double total = LogSpace.sum(scores);
        return IntStream.range(0, scores.length)
                .mapToObj(i -> new Candidate(guesses.get(i).label(), knownProbability() * Math.exp(scores[i] - total)))
                .sorted(Comparator.comparingDouble(Candidate::confidence).reversed())
                .limit(Match.CANDIDATES)
                .toList();
    }

    /** What {@link Fusion#OF_GLYPHS} weighs. */
    float[] evidenceFor(Match.Guess guess) {
        return new float[] {(float) guess.logOdds(), (float) networkOn(guess.label(), guess)};
    }

    /**
     * The network's log probability of a label that matches as this guess does. For a character that it lacks it gives a
     * look-alike, so one that the project has taught stands level with its favourite, and the classifier decides.
     */
    double networkOn(String label, Match.Guess guess) {
        return votes.mayName(label)
                ? votes.logProbability(label)
                : Math.max(LOG_UNNAMED, votes.logProbabilityOfBest() + RARITY * guess.logPrior());
    }

    private Match.Guess stranger(String label) {
        Match.Guess like =
                match.guesses().get(Math.min(STRANGER, match.guesses().size() - 1));
        return new Match.Guess(label, like.distance(), like.logPrior(), like.logOdds());
    }
}
