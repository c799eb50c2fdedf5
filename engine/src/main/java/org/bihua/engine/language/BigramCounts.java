package org.bihua.engine.language;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.support.Internal;

/** Counts text, and makes a {@link Bigram} of it by interpolated absolute discounting. */
@Internal
public final class BigramCounts {
    private static final double DISCOUNT = 0.75;

    /** The share of every prediction that ignores the context, because the counted text is not the text to read. */
    private static final double SURPRISE = 0.02;

    /** The share of the context-free probabilities that is spread evenly over all characters. */
    private static final double EVEN_SHARE = 0.01;

    private final List<String> characters;
    private final Map<String, Integer> tokens;
    private final List<Map<Integer, Double>> pairs;
    private final double[] occurrences;
    private final double[] wordStarts;
    private final double[] wordEnds;

    public BigramCounts(List<String> characters) {
        this.characters = List.copyOf(characters);
        tokens = Bigram.tokensOf(characters);
        int size = Bigram.FIRST_CHARACTER + characters.size();
        pairs = Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(size).toList();
        occurrences = new double[size];
        wordStarts = new double[size];
        wordEnds = new double[size];
    }

    /** Counts a line from its start. */
    public void addLine(String text, double count) {
        add(Bigram.START, text, count);
    }

    /** Counts a word, which any word may follow. */
    public void addWord(String word, double count) {
        int first = tokenOf(word.codePointAt(0));
        occurrences[first] += count;
        wordStarts[first] += count;
        wordEnds[add(first, word.substring(word.offsetByCodePoints(0, 1)), count)] += count;
    }

    private int add(int before, String text, double count) {
        int previous = before;
        for (int codePoint : text.codePoints().toArray()) {
            int token = tokenOf(codePoint);
            occurrences[token] += count;
            pairs.get(previous).merge(token, count, Double::sum);
            previous = token;
        }
        return previous;
    }

    private int tokenOf(int codePoint) {
        return tokens.getOrDefault(Character.toString(codePoint), Bigram.UNKNOWN);
    }

    public Bigram toBigram() {
        double[] fresh = wordStarts.clone();
        pairs.forEach(row -> row.keySet().forEach(token -> fresh[token] += DISCOUNT));
        float[] logFallbacks = logShares(fresh);
        List<Bigram.Followers> followers = IntStream.range(0, pairs.size())
                .mapToObj(token -> followers(pairs.get(token), wordEnds[token], logFallbacks))
                .toList();
        return new Bigram(characters, logShares(occurrences), logFallbacks, followers);
    }

    private static Bigram.Followers followers(Map<Integer, Double> counts, double ends, float[] logFallbacks) {
        Map<Integer, Double> kept = new TreeMap<>(counts);
        kept.entrySet().removeIf(pair -> pair.getKey() == Bigram.UNKNOWN || pair.getValue() <= DISCOUNT);
        double total =
                ends + 1 + counts.values().stream().mapToDouble(count -> count).sum();
        kept.replaceAll((token, count) -> (1 - SURPRISE) * (count - DISCOUNT) / total);
        double rest = 1 - kept.values().stream().mapToDouble(share -> share).sum();
        return Bigram.Followers.of(kept, rest, token -> Math.exp(logFallbacks[token]));
    }

    /** The unknown token stands for one rare character, however many were counted under it. */
    private static float[] logShares(double[] counts) {
        double total =
                Arrays.stream(counts, Bigram.FIRST_CHARACTER, counts.length).sum();
        float[] logs = new float[counts.length];
        for (int token = 0; token < counts.length; token++) {
            double share = token < Bigram.FIRST_CHARACTER ? 0 : counts[token] / total;
            logs[token] = (float) Math.log((1 - EVEN_SHARE) * share + EVEN_SHARE / counts.length);
        }
        return logs;
    }
}
