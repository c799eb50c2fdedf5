package org.bihua.engine.strokecode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Ranks all characters by how well their entries, taken aspect by aspect, explain the readings of a glyph. */
final class Ranking {
    private static final double STATISTICS_WEIGHT = 1;
    private static final double GROUP_WEIGHT = 1;

    private final List<Weighted> traits = new ArrayList<>();
    private final int characters;

    Ranking(List<List<Spelling>> rows) {
        characters = rows.size();
        traits.add(new Weighted(new Trait(rows, spelling -> spelling.written().statistics()), STATISTICS_WEIGHT));
        for (int i = 0; i < Symbols.GROUPS; i++) {
            int group = i;
            traits.add(new Weighted(new Trait(rows, spelling -> groupOf(spelling, group)), GROUP_WEIGHT));
        }
    }

    private static long groupOf(Spelling spelling, int group) {
        return (long) spelling.written().form().placeOf(group) << Integer.SIZE
                | spelling.symbolsOf(group) << Symbols.BITS
                | spelling.crossingsOf(group);
    }

    /** The best rows, the best first. */
    List<Ranked> best(List<Spelling> readings, int count) {
        float[] product = new float[characters];
        Arrays.fill(product, 1);
        for (Weighted each : traits) {
            float[] support = each.trait.support(readings);
            for (int row = 0; row < characters; row++) {
                product[row] *= support[row];
            }
        }
        List<Ranked> best = new ArrayList<>();
        double least = 0;
        for (int row = 0; row < characters; row++) {
            if (product[row] > least) {
                Ranked ranked = new Ranked(row, Math.log(product[row]));
                int at = best.size();
                while (at > 0 && best.get(at - 1).score < ranked.score) {
                    at--;
                }
                best.add(at, ranked);
                if (best.size() > count) {
                    least = product[best.remove(count).row];
                }
            }
        }
        return best;
    }

    /** A row of the dictionary, and the log of how many times likelier than chance it makes the readings. */
    record Ranked(int row, double score) {}

    private record Weighted(Trait trait, double weight) {}
}
