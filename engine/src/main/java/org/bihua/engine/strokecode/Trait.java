package org.bihua.engine.strokecode;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/**
 * One aspect of a spelling, such as its second group, and how often each character shows each value of it. Aspects
 * are weighed apart, so a glyph may take its left half from one entry of a character and its right from another.
 */
final class Trait {
    /** How much a value counts that the glyph does not show, but that characters like it do. */
    private static final double KINSHIP = 4;

    /** The support for a character that has nothing in common with the glyph, where 1 is chance. */
    private static final double FLOOR = 0.05;

    /** Added to the number of characters that show a value, so that a freak is not taken for proof. */
    private static final double RARITY = 1;

    private final ToLongFunction<Spelling> aspect;
    private final Map<Long, Integer> numbers = new HashMap<>();
    private final Shares byRow;
    private final Shares byValue;

    /** For each value, about how many characters show it. */
    private final float[] totals;

    Trait(List<List<Spelling>> rows, ToLongFunction<Spelling> aspect) {
        this.aspect = aspect;
        byRow = Shares.of(rows.stream()
                .map(row -> row.stream()
                        .mapToInt(each -> numbers.computeIfAbsent(aspect.applyAsLong(each), key -> numbers.size()))
                        .toArray())
                .toList());
        byValue = byRow.transposed(numbers.size());
        totals = new float[numbers.size()];
        Arrays.fill(totals, (float) RARITY);
        for (int row = 0; row < rows.size(); row++) {
            byRow.addTo(totals, row, 1);
        }
    }

    /** For each character, how many times likelier than chance it is to show the values of a glyph's readings. */
    float[] directSupport(List<Spelling> readings) {
        float[] support = new float[byRow.size()];
        readings.stream()
                .map(reading -> numbers.get(aspect.applyAsLong(reading)))
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(value -> value, Collectors.counting()))
                .forEach((value, count) ->
                        byValue.addTo(support, value, count * support.length / (readings.size() * totals[value])));
        return support;
    }

    /** The whole support of a character: values that the same characters show stand in for each other. */
    IntToDoubleFunction support(float[] direct) {
        float[] kindred = new float[totals.length];
        for (int row = 0; row < direct.length; row++) {
            if (direct[row] > 1) {
                byRow.addTo(kindred, row, direct[row]);
            }
        }
        for (int value = 0; value < kindred.length; value++) {
            kindred[value] /= totals[value];
        }
        return row -> FLOOR + direct[row] + KINSHIP * byRow.dot(row, kindred);
    }
}
