package org.bihua.projects.proof;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.annotation.PlacedGlyph;
import org.bihua.projects.store.GlyphFacts;
import org.bihua.projects.store.QueueQuery;
import org.bihua.projects.store.Store;
import org.bihua.projects.tables.Tables;

/**
 * Gathers glyphs from the whole project, within the filters of a query, so that they can be checked side by side. Only
 * {@link #load} reads any ink. Glyphs come in the order of import, and counts with the largest first.
 */
public final class Proof {
    private final Store store;
    private final Supplier<Tables> tables;

    public Proof(Store store, Supplier<Tables> tables) {
        this.store = store;
        this.tables = tables;
    }

    public List<GlyphCount> characters(QueueQuery within) {
        Counter counter = new Counter();
        store.index().glyphs(within).forEach(glyph -> counter.add(glyph.label(), glyph));
        return counter.commonestFirst();
    }

    public List<GlyphFacts> glyphsOf(String label, QueueQuery within) {
        return store.index().glyphs(within.withCharacter(label)).toList();
    }

    public List<GlyphCount> subStructures(QueueQuery within) {
        Map<String, List<String>> assigned = tables.get().structure().assignments();
        Counter byLabel = new Counter();
        Counter counter = new Counter();
        store.index().glyphs(within).forEach(glyph -> {
            byLabel.add(glyph.label(), glyph);
            if (!glyph.parts().isEmpty()) {
                glyph.parts().stream()
                        .distinct()
                        .filter(name ->
                                !assigned.getOrDefault(glyph.label(), List.of()).contains(name))
                        .forEach(name -> counter.add(name, glyph));
            }
        });
        for (GlyphCount character : byLabel.commonestFirst()) {
            assigned.getOrDefault(character.name(), List.of()).forEach(name -> counter.add(name, character));
        }
        return counter.commonestFirst();
    }

    /** The glyphs whose character is assigned a sub-structure, or in which a person has named it. */
    public List<GlyphFacts> glyphsWith(String subStructure, QueueQuery within) {
        Set<String> assigned = tables.get().structure().assignments().entrySet().stream()
                .filter(assignment -> assignment.getValue().contains(subStructure))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        return store.index()
                .glyphsLabelledOrWithParts(within, assigned)
                .filter(glyph ->
                        assigned.contains(glyph.label()) || glyph.parts().contains(subStructure))
                .toList();
    }

    /** The pairs that the stored candidates show. Glyphs that came in confirmed have none, and so show no pair. */
    public List<Confusion> confusions(QueueQuery within) {
        Map<List<String>, Integer> pairs = new HashMap<>();
        store.index().glyphs(within).forEach(glyph -> {
            String rival = glyph.rival();
            if (rival != null) {
                String label = glyph.label();
                pairs.merge(
                        label.compareTo(rival) < 0 ? List.of(label, rival) : List.of(rival, label), 1, Integer::sum);
            }
        });
        return pairs.entrySet().stream()
                .map(pair -> new Confusion(pair.getKey().get(0), pair.getKey().get(1), pair.getValue()))
                .sorted(Comparator.comparingInt(Confusion::glyphs)
                        .reversed()
                        .thenComparing(Confusion::first)
                        .thenComparing(Confusion::second))
                .toList();
    }

    /** All glyphs of both characters, beginning with those that were taken for the other. */
    public List<GlyphFacts> glyphsOf(Confusion pair, QueueQuery within) {
        return store.index()
                .glyphsLabelledOrWithParts(within, Set.copyOf(List.of(pair.first(), pair.second())))
                .filter(glyph -> pair.has(glyph.label()))
                .sorted(Comparator.comparing(glyph -> !pair.has(glyph.rival())))
                .toList();
    }

    /**
     * The glyphs with their samples, leaving out any that have changed. Ask for a page at a time: a sample may be a
     * large scan.
     */
    public Map<GlyphRef, PlacedGlyph> load(Collection<GlyphRef> glyphs) {
        Map<Long, Set<GlyphRef>> wanted = GlyphRef.bySample(glyphs);
        return store.samples().findAll(wanted.keySet()).stream()
                .flatMap(PlacedGlyph::allIn)
                .filter(placed ->
                        wanted.getOrDefault(placed.sample().id(), Set.of()).contains(placed.ref()))
                .collect(Collectors.toMap(PlacedGlyph::ref, placed -> placed));
    }
}
