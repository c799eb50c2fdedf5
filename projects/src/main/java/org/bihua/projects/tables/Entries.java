package org.bihua.projects.tables;

import java.util.List;
import java.util.stream.Stream;
import org.bihua.engine.strokecode.CodeTables;
import org.bihua.engine.strokecode.Spelling;

/**
 * What people have made of one character's dictionary entries, apart from what rounds learn, so that each outlasts a
 * change of the other.
 *
 * @param own the entries that come first, in their order
 * @param struck learned entries that a person has removed, and that no later round brings back
 */
record Entries(List<Spelling> own, List<Spelling> struck) {
    private static final String STRUCK = "not ";

    static Entries shipped(String label) {
        return new Entries(CodeTables.shipped().dictionary().spellingsOf(label), List.of());
    }

    static Entries parse(List<String> cells) {
        return new Entries(
                cells.stream()
                        .filter(cell -> !cell.startsWith(STRUCK))
                        .map(Spelling::parse)
                        .toList(),
                cells.stream()
                        .filter(cell -> cell.startsWith(STRUCK))
                        .map(cell -> Spelling.parse(cell.substring(STRUCK.length())))
                        .toList());
    }

    List<String> cells() {
        return Stream.concat(
                        own.stream().map(Spelling::toString), struck.stream().map(spelling -> STRUCK + spelling))
                .toList();
    }

    List<Spelling> with(List<Spelling> learned) {
        return Stream.concat(own.stream(), learned.stream().filter(spelling -> !struck.contains(spelling)))
                .distinct()
                .toList();
    }

    /** The entries that give the wanted list. Learned ones at its end stay the rounds' to keep or to forget. */
    Entries changedTo(List<Spelling> wanted, List<Spelling> learned) {
        List<Spelling> removed = Stream.concat(struck.stream(), learned.stream())
                .filter(spelling -> !wanted.contains(spelling))
                .distinct()
                .toList();
        int kept = wanted.size();
        while (kept > 1 && learned.contains(wanted.get(kept - 1)) && !own.contains(wanted.get(kept - 1))) {
            kept--;
        }
        return new Entries(wanted.subList(0, kept), removed);
    }
}
