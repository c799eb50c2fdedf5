package org.bihua.engine.strokecode;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/**
 * One aspect of a spelling, such as its second group, and how often each character shows each value of it. Aspects
 * are weighed apart, so a glyph may take its left half from one entry of a character and its right from another.
 */
final class Trait {
    /** How much a value counts that only similar characters show. */
    private static final double KINSHIP = 4;

    /** The support for a character that has nothing in common with the glyph, where 1 is chance. */
    private static final double FLOOR = 0.05;

    /** Added to the number of characters that show a value, so that a freak is not taken for proof. */
    private static final double RARITY = 1;

    private final ToLongFunction<Spelling> aspect;
    private final Map<Long, Integer> numbers = new HashMap<>();

    /** Character c shows the values {@code values[starts[c]..starts[c + 1]]}, in these shares of its spellings. */
    private final int[] starts;

    private final int[] values;
    private final float[] shares;

    /** For each value, the sum of its shares. */
    private final float[] totals;

    Trait(List<List<Spelling>> rows, ToLongFunction<Spelling> aspect) {
        this.aspect = aspect;
        int size = rows.stream().mapToInt(List::size).sum();
        starts = new int[rows.size() + 1];
        int[] allValues = new int[size];
        float[] allShares = new float[size];
        int end = 0;
        for (int row = 0; row < rows.size(); row++) {
            for (Spelling spelling : rows.get(row)) {
                int value = numbers.computeIfAbsent(aspect.applyAsLong(spelling), key -> numbers.size());
                int at = starts[row];
                while (at < end && allValues[at] != value) {
                    at++;
                }
                allValues[at] = value;
                allShares[at] += 1f / rows.get(row).size();
                end = Math.max(end, at + 1);
            }
            starts[row + 1] = end;
        }
        values = Arrays.copyOf(allValues, end);
        shares = Arrays.copyOf(allShares, end);
        totals = new float[numbers.size()];
        for (int i = 0; i < end; i++) {
            totals[values[i]] += shares[i];
        }
    }

    /** For each character, how many times likelier than chance the glyph's readings are if it is that character. */
    float[] support(List<Spelling> readings) {
        int characters = starts.length - 1;
        float[] weights = new float[totals.length];
        for (Spelling reading : readings) {
            Integer value = numbers.get(aspect.applyAsLong(reading));
            if (value != null) {
                weights[value] += (float) (characters / (readings.size() * (totals[value] + RARITY)));
            }
        }
        // Values that the same characters show stand in for each other, as tolerant codes do.
        float[] kindred = new float[totals.length];
        for (int row = 0; row < characters; row++) {
            float direct = sum(row, weights);
            for (int i = starts[row]; direct > 0 && i < starts[row + 1]; i++) {
                kindred[values[i]] += shares[i] * direct;
            }
        }
        for (int value = 0; value < weights.length; value++) {
            weights[value] += (float) (KINSHIP * kindred[value] / (totals[value] + RARITY));
        }
        float[] support = new float[characters];
        for (int row = 0; row < characters; row++) {
            support[row] = (float) FLOOR + sum(row, weights);
        }
        return support;
    }

    private float sum(int row, float[] weights) {
        float sum = 0;
        for (int i = starts[row]; i < starts[row + 1]; i++) {
            sum += shares[i] * weights[values[i]];
        }
        return sum;
    }
}
