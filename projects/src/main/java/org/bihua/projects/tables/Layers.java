package org.bihua.projects.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bihua.engine.strokecode.CodeTables;
import org.bihua.engine.strokecode.Spelling;
import org.bihua.engine.strokecode.SubStructureCodes;
import org.bihua.engine.structure.InvalidStructureException;
import org.bihua.engine.structure.StructureTable;
import org.bihua.engine.structure.SubStructure;
import org.bihua.projects.store.TableRows;

/**
 * The shipped tables, what rounds have learned, and people's edits on top.
 *
 * @param edited the stored rows: those that are not as shipped
 */
record Layers(Map<TableRows.Key, List<String>> edited, Map<String, List<Spelling>> learned) {
    /** Whether nothing differs from what ships, so that the dictionary need not be loaded before it is used. */
    boolean isShipped() {
        return edited.isEmpty() && learned.isEmpty();
    }

    private boolean hasShippedCodes() {
        return learned.isEmpty()
                && Stream.of(Table.CODED_SUB_STRUCTURES, Table.DICTIONARY, Table.CONTRASTS)
                        .allMatch(table -> editsOf(table).isEmpty());
    }

    StructureTable structure() {
        if (editsOf(Table.HEADS_AND_TAILS).isEmpty()
                && editsOf(Table.ASSIGNMENTS).isEmpty()) {
            return StructureTable.shipped();
        }
        // The edits may have been made under another version's shipped table, so ranks may tie and assignments not fit.
        List<SubStructure> rows = new ArrayList<>();
        rowsOf(Table.HEADS_AND_TAILS, new HeadAndTailRows()).values().stream()
                .sorted(Comparator.comparingInt(SubStructure::rank))
                .forEach(row -> rows.add(row.withRank(rows.size() + 1)));
        Map<String, List<String>> assignments = rowsOf(Table.ASSIGNMENTS, new AssignmentRows());
        try {
            return StructureTable.of(rows, assignments);
        } catch (InvalidStructureException e) {
            e.problems().forEach(problem -> assignments.remove(problem.subject()));
            return StructureTable.of(rows, assignments);
        }
    }

    CodeTables codes() {
        if (hasShippedCodes()) {
            return CodeTables.shipped();
        }
        Map<String, List<Spelling>> rows = new TreeMap<>();
        Stream.concat(learned.keySet().stream(), editsOf(Table.DICTIONARY).keySet().stream())
                .forEach(label -> rows.put(label, entriesOf(label).with(learnedOf(label))));
        return new CodeTables(
                SubStructureCodes.of(
                        rowsOf(Table.CODED_SUB_STRUCTURES, new CodedRows()).values()),
                CodeTables.shipped().dictionary().with(rows),
                List.copyOf(rowsOf(Table.CONTRASTS, new ContrastRows()).values()));
    }

    /** What to store so that these layers, which give {@code before}, give {@code after}. */
    List<TableRows.Change> changes(Tables before, Tables after) {
        return Arrays.stream(Table.values())
                .flatMap(table -> table == Table.DICTIONARY
                        ? dictionaryChanges(before.codes(), after.codes())
                        : changes(table, table.form(), before, after))
                .toList();
    }

    private static <R> Stream<TableRows.Change> changes(Table table, RowForm<R> form, Tables before, Tables after) {
        Map<String, R> shipped = form.rowsOf(Tables.shipped());
        Map<String, R> old = form.rowsOf(before);
        Map<String, R> now = form.rowsOf(after);
        return Stream.concat(now.keySet().stream(), old.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(old.get(key), now.get(key)))
                .map(key -> new TableRows.Change(
                        new TableRows.Shown(
                                new TableRows.Key(table.name(), key), form.cellsIn(old, key), form.cellsIn(now, key)),
                        Objects.equals(now.get(key), shipped.get(key)) ? null : form.cellsIn(now, key)));
    }

    private Stream<TableRows.Change> dictionaryChanges(CodeTables before, CodeTables after) {
        DictionaryRows form = new DictionaryRows();
        return after.dictionary().differencesFrom(before.dictionary()).entrySet().stream()
                .map(row -> {
                    String label = row.getKey();
                    Entries entries = entriesOf(label).changedTo(row.getValue(), learnedOf(label));
                    return new TableRows.Change(
                            new TableRows.Shown(
                                    new TableRows.Key(Table.DICTIONARY.name(), label),
                                    form.cellsOf(label, before.codesOf(label)),
                                    form.cellsOf(label, after.codesOf(label))),
                            entries.equals(Entries.shipped(label)) ? null : entries.cells());
                });
    }

    private Entries entriesOf(String label) {
        List<String> cells = edited.get(new TableRows.Key(Table.DICTIONARY.name(), label));
        return cells == null ? Entries.shipped(label) : Entries.parse(cells);
    }

    private List<Spelling> learnedOf(String label) {
        return learned.getOrDefault(label, List.of());
    }

    private <R> Map<String, R> rowsOf(Table table, RowForm<R> form) {
        Map<String, R> rows = form.rowsOf(Tables.shipped());
        editsOf(table).forEach((key, cells) -> {
            if (cells.isEmpty()) {
                rows.remove(key);
            } else {
                rows.put(key, form.parse(cells, Tables.shipped()).getValue());
            }
        });
        return rows;
    }

    private Map<String, List<String>> editsOf(Table table) {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        edited.forEach((key, cells) -> {
            if (key.table().equals(table.name())) {
                rows.put(key.row(), cells);
            }
        });
        return rows;
    }
}
