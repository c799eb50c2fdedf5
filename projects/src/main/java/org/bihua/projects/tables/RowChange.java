package org.bihua.projects.tables;

import java.util.List;
import org.bihua.projects.store.TableRows;

/**
 * One row before and after an edit, as the cells of {@link Table#columns}. Where there is no such row, there are none.
 *
 * @param key the row's name, id or character; for a contrast relation, all its cells
 */
public record RowChange(Table table, String key, List<String> before, List<String> after) {
    public RowChange {
        before = List.copyOf(before);
        after = List.copyOf(after);
    }

    static RowChange of(TableRows.Shown row) {
        return new RowChange(Table.valueOf(row.key().table()), row.key().row(), row.before(), row.after());
    }
}
