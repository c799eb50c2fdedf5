package org.bihua.projects.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.store.LabelIndex;
import org.bihua.projects.store.Store;

/** Draws confirmed glyphs of given characters, at a cost that does not grow with the project. */
final class GlyphFinder {
    /** Bounds the time and memory that pages take, each of which is unpacked for a glyph or two. */
    private static final int MOST_UNPACKED_GLYPHS = 10_000;

    private final Store store;
    private final LabelIndex index;

    GlyphFinder(Store store) {
        this.store = store;
        this.index = new LabelIndex(store.database());
    }

    /** Up to {@code limit} glyphs, taken from the characters in turn. The same project gives the same ones. */
    List<ConfirmedGlyph> draw(List<String> labels, int limit, Set<Medium> media) {
        Function<String, List<Long>> holders = index.holders(media);
        List<String> left = new ArrayList<>(new LinkedHashSet<>(labels));
        if (left.size() > limit) {
            Collections.shuffle(left, new Random(0));
        }
        Map<String, List<Long>> ids = left.stream().collect(Collectors.toMap(label -> label, holders));
        Map<Long, List<ConfirmedGlyph>> unpacked = new HashMap<>();
        List<ConfirmedGlyph> drawn = new ArrayList<>();
        int cost = 0;
        for (int turn = 0; !left.isEmpty(); turn++) {
            for (Iterator<String> each = left.iterator(); each.hasNext(); ) {
                String label = each.next();
                List<Long> samples = ids.getOrDefault(label, List.of());
                if (drawn.size() >= limit || cost >= MOST_UNPACKED_GLYPHS || turn >= samples.size()) {
                    each.remove();
                    continue;
                }
                boolean fresh = !unpacked.containsKey(samples.get(turn));
                List<ConfirmedGlyph> glyphs = unpacked.computeIfAbsent(samples.get(turn), this::confirmedIn);
                cost += fresh ? glyphs.size() : 0;
                glyphs.stream()
                        .filter(glyph -> glyph.label().equals(label))
                        .limit(limit - drawn.size())
                        .forEach(drawn::add);
            }
        }
        return List.copyOf(drawn);
    }

    List<ConfirmedGlyph> confirmedIn(long sample) {
        return store.samples().find(sample).stream()
                .flatMap(ConfirmedGlyph::allIn)
                .toList();
    }
}
