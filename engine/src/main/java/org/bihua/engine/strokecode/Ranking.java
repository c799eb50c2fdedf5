package org.bihua.engine.strokecode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Ranks all characters by how well their entries, taken group by group, explain the readings of a glyph. */
final class Ranking {
    /** Only characters whose rough score is at least this share of the best one's are scored in full. */
    private static final double CONTENDER = 1e-3;

    /** No shipped character has more entries, so those beyond were learned from a project's own glyphs. */
    private static final double USUAL_ENTRIES = 30;

    private final List<Trait> traits = new ArrayList<>();
    private final int characters;

    /**
     * The log of each character's prior. Traits weigh an entry by its share of the row, so without this each further
     * entry would weaken the others, and learning would lose as much as it gains.
     */
    private final double[] priors;

    Ranking(List<List<Spelling>> rows) {
        characters = rows.size();
        priors = rows.stream()
                .mapToDouble(row -> Math.log(Math.max(1, row.size() / USUAL_ENTRIES)))
                .toArray();
        traits.add(new Trait(rows, spelling -> spelling.written().statistics()));
        for (int i = 0; i < Symbols.GROUPS; i++) {
            int group = i;
            traits.add(new Trait(rows, spelling -> groupOf(spelling, group)));
        }
    }

    private static long groupOf(Spelling spelling, int group) {
        int symbols = spelling.symbolsOf(group) << Symbols.BITS | spelling.crossingsOf(group);
        return (long) symbols * GlyphForm.PLACES + spelling.written().form().placeOf(group);
    }

    /** The best rows, the best first. */
    List<Ranked> best(List<Spelling> readings, int count) {
        float[] rough = new float[characters];
        Arrays.fill(rough, 1);
        List<IntToDoubleFunction> supports = new ArrayList<>();
        for (Trait trait : traits) {
            float[] direct = trait.directSupport(readings);
            for (int row = 0; row < characters; row++) {
                rough[row] *= 1 + direct[row];
            }
            supports.add(trait.support(direct));
        }
        double least = CONTENDER
                * IntStream.range(0, characters)
                        .mapToDouble(row -> rough[row])
                        .max()
                        .orElse(0);
        return IntStream.range(0, characters)
                .filter(row -> rough[row] >= least)
                .mapToObj(row -> new Ranked(row, priors[row] + score(row, supports)))
                .sorted(Comparator.comparingDouble(Ranked::score).reversed())
                .limit(count)
                .toList();
    }

    private static double score(int row, List<IntToDoubleFunction> supports) {
        double product = 1;
        for (IntToDoubleFunction support : supports) {
            product *= support.applyAsDouble(row);
        }
        return Math.log(product);
    }

    /** A row of the dictionary, and the log of how many times likelier than chance it makes the readings. */
    record Ranked(int row, double score) {}
}
