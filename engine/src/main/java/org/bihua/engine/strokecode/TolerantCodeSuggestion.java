package org.bihua.engine.strokecode;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A code that the engine has read where people then put a sub-structure.
 *
 * @param id the sub-structure, which would have been found had it had this tolerant code
 * @param count how many parts were corrected so
 */
public record TolerantCodeSuggestion(String id, String code, int count) {
    /** The suggestions that follow from corrections, the most frequent first. */
    public static List<TolerantCodeSuggestion> from(Collection<Correction> corrections, SubStructureCodes table) {
        Map<List<String>, Integer> counts = new LinkedHashMap<>();
        for (Correction correction : corrections) {
            Spelling proposed = correction.proposed().spelling();
            StrokeCode corrected = correction.corrected().code(table);
            for (int part = 0; part < corrected.form().parts(); part++) {
                int group = corrected.form().groupOf(part);
                Optional<CodedSubStructure> row = corrected.subStructureOf(part).flatMap(table::row);
                if (row.isPresent() && wouldMend(row.get(), proposed, corrected.form(), part, table)) {
                    String code = Symbols.text(proposed.symbolsOf(group), Symbols.GROUP);
                    counts.merge(List.of(row.get().id(), code), 1, Integer::sum);
                }
            }
        }
        return counts.entrySet().stream()
                .map(entry -> new TolerantCodeSuggestion(
                        entry.getKey().get(0), entry.getKey().get(1), entry.getValue()))
                .sorted(Comparator.comparingInt(TolerantCodeSuggestion::count).reversed())
                .toList();
    }

    /** Whether the proposal has the same part, with the row's crossings and with symbols that no row claims yet. */
    private static boolean wouldMend(
            CodedSubStructure row, Spelling proposed, GlyphForm form, int part, SubStructureCodes table) {
        int group = form.groupOf(part);
        int symbols = proposed.symbolsOf(group);
        return proposed.written().form().placeOf(group) == form.placeOf(group)
                && symbols != 0
                && proposed.crossingsOf(group) == row.crossings()
                && table.written(form.positionOf(part), row.crossings(), symbols) == symbols;
    }
}
