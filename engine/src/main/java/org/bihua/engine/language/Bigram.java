package org.bihua.engine.language;

import java.io.IOException;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.bihua.engine.reference.Labels;
import org.bihua.engine.support.BinaryFiles;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;
import org.bihua.engine.support.Lazy;

/** How likely each character is after another. Characters are looked up as tokens, in either width. */
@Internal
public final class Bigram {
    /** The token before the first character of a line. */
    public static final int START = 0;

    static final int UNKNOWN = 1;
    static final int FIRST_CHARACTER = 2;

    /** A listed pair's log probability is stored as one byte, in steps of this size. */
    private static final double STEP = -0.08;

    private static final double LEAST_LIKELY = -4.2;
    private static final int MOST_LIKELY = 12;

    private static final Lazy<Bigram> GENERAL = shipped(Language.GENERAL);
    private static final Lazy<Bigram> ADDRESS = shipped(Language.ADDRESS);

    private final List<String> characters;
    private final Map<String, Integer> tokens;
    private final float[] logUnigrams;
    private final float[] logFallbacks;
    private final List<Followers> followers;
    private final Map<Integer, List<String>> likely = new ConcurrentHashMap<>();

    Bigram(List<String> characters, float[] logUnigrams, float[] logFallbacks, List<Followers> followers) {
        this.characters = characters;
        this.tokens = tokensOf(characters);
        this.logUnigrams = logUnigrams;
        this.logFallbacks = logFallbacks;
        this.followers = followers;
    }

    /** The shipped model, which has learned nothing from a user. */
    public static Bigram of(Language language) {
        return (language == Language.ADDRESS ? ADDRESS : GENERAL).get();
    }

    public static String fileOf(Language language) {
        return language.name().toLowerCase(Locale.ROOT) + "-bigram.bin";
    }

    private static Lazy<Bigram> shipped(Language language) {
        return new Lazy<>(() -> BinaryFiles.readShipped(fileOf(language), Bigram::read));
    }

    static Map<String, Integer> tokensOf(List<String> characters) {
        Map<String, Integer> tokens = new HashMap<>();
        for (int i = 0; i < characters.size(); i++) {
            tokens.put(characters.get(i), FIRST_CHARACTER + i);
            tokens.putIfAbsent(Labels.folded(characters.get(i)), FIRST_CHARACTER + i);
        }
        return tokens;
    }

    public int tokenOf(String label) {
        return tokenIn(tokens, label);
    }

    static int tokenIn(Map<String, Integer> tokens, String label) {
        Integer token = tokens.get(label);
        return token != null ? token : tokens.getOrDefault(Labels.folded(label), UNKNOWN);
    }

    public double logProbability(int token) {
        return logUnigrams[token];
    }

    public double logProbability(int previous, int token) {
        Followers listed = followers.get(previous);
        int found = Arrays.binarySearch(listed.tokens, (char) token);
        return found >= 0 ? STEP * (listed.steps[found] & 0xFF) : listed.logRest + logFallbacks[token];
    }

    List<String> characters() {
        return characters;
    }

    /** The tokens that have a probability of their own after another. */
    IntStream listedAfter(int previous) {
        return CharBuffer.wrap(followers.get(previous).tokens).chars();
    }

    /** The share of what follows a token that is spread over all tokens by their fallbacks. */
    double logRestAfter(int previous) {
        return followers.get(previous).logRest;
    }

    double logFallback(int token) {
        return logFallbacks[token];
    }

    /** The few characters that most often follow a token, the likeliest first. */
    public List<String> likelyAfter(int previous) {
        return likely.computeIfAbsent(previous, key -> listedAfter(previous)
                .filter(token -> logProbability(previous, token) > LEAST_LIKELY)
                .boxed()
                .sorted(Comparator.comparingDouble(token -> -logProbability(previous, token)))
                .limit(MOST_LIKELY)
                .map(token -> characters.get(token - FIRST_CHARACTER))
                .toList());
    }

    /** Of a whole line. */
    public double logProbability(List<String> labels) {
        double sum = 0;
        int previous = START;
        for (String label : labels) {
            sum += logProbability(previous, tokenOf(label));
            previous = tokenOf(label);
        }
        return sum;
    }

    /** Makes up text that is likely under this model. */
    public String babble(int length, RandomGenerator random) {
        StringBuilder text = new StringBuilder();
        int previous = START;
        for (int i = 0; i < length; i++) {
            Followers listed = followers.get(previous);
            double left = random.nextDouble();
            int token = UNKNOWN;
            for (int next = 0; next < listed.tokens.length && left > 0; next++) {
                token = listed.tokens[next];
                left -= Math.exp(logProbability(previous, token));
            }
            previous = left > 0 || token == UNKNOWN ? anyToken(random) : token;
            text.append(characters.get(previous - FIRST_CHARACTER));
        }
        return text.toString();
    }

    private int anyToken(RandomGenerator random) {
        int token = FIRST_CHARACTER;
        for (double left = random.nextDouble(); token < logFallbacks.length - 1; token++) {
            left -= Math.exp(logFallbacks[token]);
            if (left < 0) {
                break;
            }
        }
        return token;
    }

    private static Bigram read(BinaryInput in) throws IOException {
        return new Bigram(
                in.readList(input -> input.readUTF()), in.readFloats(), in.readFloats(), in.readList(Followers::read));
    }

    public void write(BinaryOutput out) throws IOException {
        out.writeList(characters, (character, output) -> output.writeUTF(character));
        out.writeFloats(logUnigrams);
        out.writeFloats(logFallbacks);
        out.writeList(followers, Followers::write);
    }

    /** The tokens seen after one token, ascending, and the share that is left for all others. */
    static final class Followers {
        private final char[] tokens;
        private final byte[] steps;
        private final float logRest;

        private Followers(char[] tokens, byte[] steps, float logRest) {
            this.tokens = tokens;
            this.steps = steps;
            this.logRest = logRest;
        }

        /** From what each listed token has beyond its part of the rest, in ascending order of the tokens. */
        static Followers of(Map<Integer, Double> beyondFallback, double rest, IntToDoubleFunction fallback) {
            char[] tokens = new char[beyondFallback.size()];
            byte[] steps = new byte[tokens.length];
            int i = 0;
            for (Map.Entry<Integer, Double> pair : beyondFallback.entrySet()) {
                double probability = pair.getValue() + rest * fallback.applyAsDouble(pair.getKey());
                tokens[i] = (char) pair.getKey().intValue();
                steps[i++] = (byte) Math.min(255, Math.round(Math.log(probability) / STEP));
            }
            return new Followers(tokens, steps, (float) Math.log(rest));
        }

        static Followers read(BinaryInput in) throws IOException {
            byte[] high = in.readBytes();
            byte[] low = in.readBytes();
            char[] tokens = new char[high.length];
            for (int i = 0, token = 0; i < tokens.length; i++) {
                token += (high[i] & 0xFF) << Byte.SIZE | (low[i] & 0xFF);
                tokens[i] = (char) token;
            }
            return new Followers(tokens, in.readBytes(), in.readFloat());
        }

        /** Tokens go as the high bytes and then the low bytes of their differences, which compress well. */
        void write(BinaryOutput out) throws IOException {
            byte[] high = new byte[tokens.length];
            byte[] low = new byte[tokens.length];
            for (int i = 0; i < tokens.length; i++) {
                int difference = tokens[i] - (i == 0 ? 0 : tokens[i - 1]);
                high[i] = (byte) (difference >> Byte.SIZE);
                low[i] = (byte) difference;
            }
            out.writeBytes(high);
            out.writeBytes(low);
            out.writeBytes(steps);
            out.writeFloat(logRest);
        }
    }
}
