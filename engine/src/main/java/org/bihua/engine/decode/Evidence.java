package org.bihua.engine.decode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Match;
import org.bihua.engine.classify.Method;
import org.bihua.engine.features.Features;
import org.bihua.engine.language.Bigram;
import org.bihua.engine.language.Language;
import org.bihua.engine.network.Votes;
import org.bihua.engine.reference.GlyphKind;
import org.bihua.engine.reference.Labels;
import org.bihua.engine.sample.Region;
import org.bihua.engine.segment.Geometry;
import org.bihua.engine.segment.Line;
import org.jspecify.annotations.Nullable;

/** Asks the classifier, the shapes, the language and any network about one line, and remembers what they said. */
final class Evidence {
    /** Puts closeness on the scale of the log probabilities. */
    private static final double CLOSENESS_SCALE = 10;

    /** The labels that are tried for a span: so many, and within these log odds of the likeliest. */
    private static final int MOST_GUESSES = 20;

    private static final double GUESS_MARGIN = 16;

    /** So many of the best labels before a span may suggest one for it. */
    private static final int CONTEXTS = 3;

    private final Line line;
    private final Classifier classifier;
    private final Method method;
    private final Language language;
    private final Bigram bigram;
    private final LineModel model;
    private final Map<Region, Match> matches;
    private final @Nullable Function<Span, Votes> votes;

    Evidence(Line line, Classifier classifier, LineModel model, Method method, Language language, Bigram bigram) {
        this.line = line;
        this.classifier = classifier;
        this.model = model;
        this.method = method;
        this.language = language;
        this.bigram = bigram;
        matches = new HashMap<>();
        votes = null;
    }

    private Evidence(Evidence own, Function<Span, Votes> votes, Cues weights) {
        line = own.line;
        classifier = own.classifier;
        model = new LineModel(own.geometry(), weights);
        method = own.method;
        language = own.language;
        bigram = own.bigram;
        matches = own.matches;
        this.votes = votes;
    }

    /** This evidence and a network's, with the weights for both. */
    Evidence with(Function<Span, Votes> newVotes, Cues weights) {
        return new Evidence(this, newVotes, weights);
    }

    Line line() {
        return line;
    }

    Geometry geometry() {
        return model.geometry();
    }

    Breadth breadth() {
        return Breadth.of(method);
    }

    Cues weights() {
        return model.weights();
    }

    Match matchOf(Span span) {
        return matches.computeIfAbsent(
                span.glyph.region(), region -> classifier.match(Features.of(line.handwriting(), region), method));
    }

    /** The probability that a span is any of the labels that are tried for it. */
    double knownProbability(Span span) {
        return ballotOf(span).map(Ballot::knownProbability).orElseGet(matchOf(span)::knownProbability);
    }

    /** The ways to read a span in a slot, after a beam of nodes, where the script may demand a label. */
    List<Node> nodesOf(Span span, int slot, List<Node> beam, @Nullable String demanded) {
        Match match = matchOf(span);
        Ballot ballot = ballotOf(span).orElse(null);
        String given = span.heldLabel != null ? span.heldLabel : demanded;
        if (given == null) {
            List<Node> nodes = new ArrayList<>();
            for (Match.Guess guess : guessesAfter(beam, match, ballot)) {
                nodes.add(node(span, match, ballot, guess.label(), slot, guess, Node.Origin.GUESSED));
            }
            return nodes;
        }
        if (demanded != null && !Labels.folded(demanded).equals(Labels.folded(given))) {
            return List.of();
        }
        // An unseen character is taken to look as much like a glyph as its ink looks like any.
        Optional<Match.Guess> known = match.guess(given);
        Node.Origin origin = known.isPresent() ? Node.Origin.GIVEN : Node.Origin.UNSEEN;
        return List.of(node(
                span, match, ballot, given, slot, known.orElse(match.guesses().get(0)), origin));
    }

    double languageOf(@Nullable Node previous, Node node) {
        return language == Language.NONE
                ? bigram.logProbability(node.token)
                : bigram.logProbability(previous == null ? Bigram.START : previous.token, node.token);
    }

    private Set<Match.Guess> guessesAfter(List<Node> beam, Match match, @Nullable Ballot ballot) {
        List<Match.Guess> own = match.guesses();
        Set<Match.Guess> guesses = new LinkedHashSet<>(own.subList(0, Math.min(MOST_GUESSES, own.size())));
        // A hurried hand may leave a character far down the classifier's list, though its context all but names it.
        for (int context : contextsIn(beam)) {
            for (String label : bigram.likelyAfter(context)) {
                match.guess(label).ifPresent(guesses::add);
            }
        }
        double least = own.get(0).logOdds() - GUESS_MARGIN;
        guesses.removeIf(guess -> guess.logOdds() < least);
        if (ballot != null) {
            ballot.suggestions().forEach(guesses::add);
        }
        return guesses;
    }

    private Set<Integer> contextsIn(List<Node> beam) {
        if (language == Language.NONE) {
            return Set.of();
        }
        Set<Integer> tokens = new LinkedHashSet<>();
        for (int i = 0; i < beam.size() && tokens.size() < CONTEXTS; i++) {
            tokens.add(beam.get(i).token);
        }
        return tokens.isEmpty() ? Set.of(Bigram.START) : tokens;
    }

    private Optional<Ballot> ballotOf(Span span) {
        return Optional.ofNullable(votes).map(heard -> new Ballot(matchOf(span), heard.apply(span)));
    }

    private Node node(
            Span span,
            Match match,
            @Nullable Ballot ballot,
            String label,
            int slot,
            Match.Guess guess,
            Node.Origin origin) {
        double ink = line.inkOf(span.glyph);
        double likelihood = match.logLikelihood(guess);
        double closeness = CLOSENESS_SCALE * match.closeness(guess);
        Cue kind =
                switch (GlyphKind.of(label)) {
                    case HANZI -> Cue.HANZI;
                    case DIGIT -> Cue.DIGIT;
                    case PUNCTUATION -> Cue.PUNCTUATION;
                };
        Cues cues = new Cues()
                .add(Cue.LIKELIHOOD, likelihood)
                .add(Cue.LIKELIHOOD_BY_INK, ink * likelihood)
                .add(Cue.CLOSENESS, closeness)
                .add(Cue.CLOSENESS_BY_INK, ink * closeness)
                .add(Cue.SHAPE, geometry().shapes().logDensity(line, span.glyph, label))
                .add(kind, 1)
                .plus(span.cues);
        if (ballot != null) {
            cues.add(Cue.NETWORK_LABEL, ballot.networkOn(label, guess))
                    .add(Cue.NETWORK_GLYPH, ballot.votes().logOneGlyph());
        }
        return new Node(
                span, label, bigram.tokenOf(label), slot, cues, weights().weigh(cues), origin);
    }
}
