package org.bihua.engine.language;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.support.Lazy;

/**
 * A shipped bigram that has learned from a user's counts. It is the base of a Pitman-Yor process for each character, so
 * the user's text decides what follows a character that is common in it, and the shipped one what follows the others.
 */
final class Blend {
    /** Taken off each counted pair, and left to the shipped bigram. */
    private static final double DISCOUNT = 0.75;

    /** What ships about the followers of a character counts as this many of them. */
    private static final double CONTEXT_PRIOR = 30;

    /** What ships about how common each character is counts as this many characters. */
    private static final double UNIGRAM_PRIOR = 20_000;

    /** The share of every prediction that stays the shipped one's, because the counted text is not the text to read. */
    private static final double LEAST_SHIPPED = 0.2;

    private final Bigram shipped;
    private final List<String> characters;
    private final List<Map<Integer, Double>> counts;

    private Blend(Bigram shipped, PairCounts pairs) {
        this.shipped = shipped;
        Map<String, Map<String, Integer>> rows = pairs.rows();
        characters = Stream.concat(
                        shipped.characters().stream(),
                        rows.values().stream()
                                .flatMap(row -> row.keySet().stream())
                                .distinct()
                                .filter(label -> shipped.tokenOf(label) == Bigram.UNKNOWN))
                .limit(Character.MAX_VALUE - Bigram.FIRST_CHARACTER)
                .toList();
        Map<String, Integer> tokens = Bigram.tokensOf(characters);
        counts = Stream.<Map<Integer, Double>>generate(TreeMap::new)
                .limit(Bigram.FIRST_CHARACTER + characters.size())
                .toList();
        rows.forEach((previous, row) -> row.forEach((label, count) -> {
            int before = previous.equals(PairCounts.START) ? Bigram.START : Bigram.tokenIn(tokens, previous);
            int token = Bigram.tokenIn(tokens, label);
            if (token != Bigram.UNKNOWN) {
                counts.get(before).merge(token, (double) count, Double::sum);
            }
        }));
    }

    static Bigram of(Bigram shipped, PairCounts pairs) {
        return new Blend(shipped, pairs).toBigram();
    }

    private Bigram toBigram() {
        double[] occurrences = new double[counts.size()];
        double[] contexts = new double[counts.size()];
        counts.forEach(row -> row.forEach((token, count) -> {
            occurrences[token] += count;
            contexts[token]++;
        }));
        double[] oldFallbacks = shippedShares(shipped::logFallback);
        double[] fallbacks = blended(oldFallbacks, contexts);
        // A line needs few of the rows, and working them all out would delay every start.
        List<Lazy<Bigram.Followers>> rows = IntStream.range(0, counts.size())
                .mapToObj(token -> new Lazy<>(() -> followersOf(token, oldFallbacks, fallbacks)))
                .toList();
        List<Bigram.Followers> followers = new AbstractList<>() {
            @Override
            public Bigram.Followers get(int token) {
                return rows.get(token).get();
            }

            @Override
            public int size() {
                return rows.size();
            }
        };
        return new Bigram(
                characters,
                logsOf(blended(shippedShares(shipped::logProbability), occurrences)),
                logsOf(fallbacks),
                followers);
    }

    private Bigram.Followers followersOf(int previous, double[] oldFallbacks, double[] fallbacks) {
        Map<Integer, Double> seen = counts.get(previous);
        double total = seen.values().stream().mapToDouble(count -> count).sum();
        double ownScale = (1 - LEAST_SHIPPED) / (total + CONTEXT_PRIOR);
        double shippedShare = 1 - ownScale * (total - DISCOUNT * seen.size());
        int known = asShipped(previous);
        double rest = Math.exp(shipped.logRestAfter(known));
        Map<Integer, Double> beyondFallback = new TreeMap<>();
        shipped.listedAfter(known).forEach(token -> {
            double listed = Math.exp(shipped.logProbability(known, token)) - rest * oldFallbacks[token];
            beyondFallback.put(token, shippedShare * Math.max(0, listed));
        });
        seen.forEach((token, count) -> beyondFallback.merge(token, ownScale * (count - DISCOUNT), Double::sum));
        return Bigram.Followers.of(beyondFallback, shippedShare * rest, token -> fallbacks[token]);
    }

    private int asShipped(int token) {
        return token < Bigram.FIRST_CHARACTER + shipped.characters().size() ? token : Bigram.UNKNOWN;
    }

    private double[] shippedShares(IntToDoubleFunction logShare) {
        return IntStream.range(0, counts.size())
                .mapToDouble(token -> Math.exp(logShare.applyAsDouble(asShipped(token))))
                .toArray();
    }

    private static double[] blended(double[] shares, double[] counted) {
        double scale = (1 - LEAST_SHIPPED) / (Arrays.stream(counted).sum() + UNIGRAM_PRIOR);
        double shippedShare = 1 - scale * Arrays.stream(counted).sum();
        return IntStream.range(0, shares.length)
                .mapToDouble(token -> shippedShare * shares[token] + scale * counted[token])
                .toArray();
    }

    private static float[] logsOf(double[] shares) {
        float[] logs = new float[shares.length];
        for (int token = 0; token < logs.length; token++) {
            logs[token] = (float) Math.log(shares[token]);
        }
        return logs;
    }
}
