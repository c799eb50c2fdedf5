package org.bihua.projects.proof;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bihua.projects.store.GlyphFacts;

/** Counts glyphs under names. */
final class Counter {
    private final Map<String, Sums> sums = new HashMap<>();

    void add(String name, GlyphFacts glyph) {
        Sums sum = sums.computeIfAbsent(name, first -> new Sums());
        sum.glyphs++;
        sum.confirmed += glyph.confirmed() ? 1 : 0;
        sum.flagged += glyph.flag() == null ? 0 : 1;
    }

    void add(String name, GlyphCount glyphs) {
        Sums sum = sums.computeIfAbsent(name, first -> new Sums());
        sum.glyphs += glyphs.glyphs();
        sum.confirmed += glyphs.confirmed();
        sum.flagged += glyphs.flagged();
    }

    List<GlyphCount> commonestFirst() {
        return sums.entrySet().stream()
                .map(each -> new GlyphCount(
                        each.getKey(), each.getValue().glyphs, each.getValue().confirmed, each.getValue().flagged))
                .sorted(Comparator.comparingInt(GlyphCount::glyphs).reversed().thenComparing(GlyphCount::name))
                .toList();
    }

    private static final class Sums {
        int glyphs;
        int confirmed;
        int flagged;
    }
}
