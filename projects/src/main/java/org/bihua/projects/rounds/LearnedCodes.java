package org.bihua.projects.rounds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bihua.engine.strokecode.CodeDictionary;
import org.bihua.engine.strokecode.CodeTables;
import org.bihua.engine.strokecode.Spelling;
import org.bihua.projects.tables.CurrentTables;

/**
 * The dictionary entries that a round has learned, by label. The database has those in use, under people's edits, and
 * each model file has its own, so that they return with it.
 */
record LearnedCodes(Map<String, List<Spelling>> entries) {
    static final LearnedCodes NONE = new LearnedCodes(Map.of());

    /** The entries that do not ship. */
    static LearnedCodes in(CodeTables codes) {
        CodeDictionary shipped = CodeTables.shipped().dictionary();
        Map<String, List<Spelling>> entries = new HashMap<>(codes.dictionary().differencesFrom(shipped));
        entries.replaceAll((label, all) -> all.stream()
                .filter(entry -> !shipped.spellingsOf(label).contains(entry))
                .toList());
        entries.values().removeIf(List::isEmpty);
        return new LearnedCodes(entries);
    }

    CodeTables addedToShipped() {
        return CurrentTables.of(Map.of(), entries).codes();
    }
}
