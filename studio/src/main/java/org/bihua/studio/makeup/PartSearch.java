package org.bihua.studio.makeup;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.bihua.engine.structure.StructureTable;
import org.bihua.engine.structure.SubStructure;

/** Finds sub-structures by their shape, their spoken names, a character that holds them, or their stroke count. */
final class PartSearch {
    /** Few people can type 氵, so the shipped rows are also known by their names in English, Chinese and pinyin. */
    private static final ResourceBundle NICKNAMES =
            ResourceBundle.getBundle("org.bihua.studio.makeup.nicknames", Locale.ROOT);

    private PartSearch() {}

    /** The rows that match: one that is named exactly, then those that the label holds, then the rest by rank. */
    static List<SubStructure> find(StructureTable table, String label, String text) {
        String query = Normalizer.normalize(text, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        List<String> inQuery = table.assignmentOf(query);
        List<String> inLabel = table.assignmentOf(label);
        return table.rows().stream()
                .filter(row -> inQuery.contains(row.name())
                        || query.equals(Integer.toString(row.strokeCount()))
                        || wordsOf(row).anyMatch(word -> word.contains(query)))
                .sorted(Comparator.comparing((SubStructure row) -> wordsOf(row).noneMatch(query::equals))
                        .thenComparing(row -> !inLabel.contains(row.name())))
                .toList();
    }

    static String nicknamesOf(SubStructure row) {
        return NICKNAMES.containsKey(row.name()) ? NICKNAMES.getString(row.name()) : "";
    }

    private static Stream<String> wordsOf(SubStructure row) {
        return Stream.concat(
                        Stream.of(row.name().toLowerCase(Locale.ROOT)),
                        Stream.of(nicknamesOf(row).split(", ")))
                .filter(word -> !word.isEmpty());
    }
}
