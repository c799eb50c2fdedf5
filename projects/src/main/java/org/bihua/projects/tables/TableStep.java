package org.bihua.projects.tables;

import java.util.List;
import org.bihua.projects.store.Step;
import org.bihua.projects.store.TableRows;

/**
 * A step of the journal that edited tables.
 *
 * @param rows the first 100 of the {@code rowCount} rows that it changed
 */
public record TableStep(Step step, boolean undone, int rowCount, List<RowChange> rows) {
    static final int MOST_ROWS = 100;

    public TableStep {
        rows = List.copyOf(rows);
    }

    static TableStep of(TableRows.Entry entry) {
        return new TableStep(
                entry.step(),
                entry.undone(),
                entry.rowCount(),
                entry.rows().stream().map(RowChange::of).toList());
    }
}
