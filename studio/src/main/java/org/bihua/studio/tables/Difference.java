package org.bihua.studio.tables;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.projects.tables.RowChange;
import org.bihua.projects.tables.Table;
import org.bihua.studio.ui.Words;

/** One line about a changed row: a heading's key, and what has become of the cell. */
record Difference(String key, Supplier<String> text) {
    /** Columns whose cells are English words for constants. */
    private static final Set<String> WORDED = Set.of("position", "positions", "relation");

    /** Columns that hold lists, and what stands between the items. */
    private static final Map<String, String> LISTS = Map.of("tolerant codes", " ", "other codes", " | ");

    private static final int MOST_ITEMS = 6;

    static List<Difference> in(RowChange change) {
        List<String> columns = change.table().columns();
        if (change.before().isEmpty() || change.after().isEmpty()) {
            boolean added = change.before().isEmpty();
            List<String> cells = added ? change.after() : change.before();
            return List.of(new Difference(
                    added ? "tables.row.added" : "tables.row.removed", () -> whole(change.table(), cells)));
        }
        return IntStream.range(1, columns.size())
                .filter(i -> !change.before().get(i).equals(change.after().get(i)))
                .mapToObj(i -> new Difference(
                        "tables.column." + columns.get(i).replace(' ', '-'),
                        () -> between(
                                columns.get(i),
                                change.before().get(i),
                                change.after().get(i))))
                .toList();
    }

    private static String whole(Table table, List<String> cells) {
        if (table == Table.CONTRASTS) {
            return Words.get("tables.relation." + cells.get(2), cells.get(1), cells.get(3));
        }
        return IntStream.range(1, cells.size())
                .filter(i -> !cells.get(i).isEmpty() && !table.columns().get(i).equals("other codes"))
                .mapToObj(i -> table == Table.HEADS_AND_TAILS || table == Table.CODED_SUB_STRUCTURES
                        ? Words.get("tables.column." + table.columns().get(i).replace(' ', '-')) + " "
                                + worded(table.columns().get(i), cells.get(i))
                        : cells.get(i))
                .collect(Collectors.joining("  ·  "));
    }

    private static String between(String column, String before, String after) {
        String separator = LISTS.get(column);
        if (separator == null) {
            return worded(column, before) + "  →  " + worded(column, after);
        }
        List<String> old = itemsOf(before, separator);
        List<String> now = itemsOf(after, separator);
        List<String> items = Stream.concat(
                        now.stream().filter(item -> !old.contains(item)).map(item -> "+ " + item),
                        old.stream().filter(item -> !now.contains(item)).map(item -> "− " + item))
                .toList();
        String shown = items.stream().limit(MOST_ITEMS).collect(Collectors.joining("\n"));
        if (items.size() > MOST_ITEMS) {
            return shown + "\n" + Words.get("tables.more", items.size() - MOST_ITEMS);
        }
        return items.isEmpty() ? Words.get("tables.row.reordered") : shown;
    }

    private static List<String> itemsOf(String cell, String separator) {
        return cell.isEmpty() ? List.of() : List.of(cell.split(Pattern.quote(separator)));
    }

    private static String worded(String column, String cell) {
        if (cell.isEmpty()) {
            return "–";
        }
        return WORDED.contains(column)
                ? Typed.words(cell).stream()
                        .map(word -> Words.get("tables.value." + word))
                        .collect(Collectors.joining(" "))
                : cell;
    }
}
