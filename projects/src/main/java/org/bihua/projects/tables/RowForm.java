package org.bihua.projects.tables;

import java.util.List;
import java.util.Map;

/** One table as rows of text, for its file, its history and its storage. */
interface RowForm<R> {
    List<String> columns();

    /** The rows by their keys, in the table's order. */
    Map<String, R> rowsOf(Tables tables);

    List<String> cellsOf(String key, R row);

    /**
     * Reads one row, with its key.
     *
     * @param tables what its cells may refer to
     * @throws IllegalArgumentException with the cause
     */
    Map.Entry<String, R> parse(List<String> cells, Tables tables);

    /** The tables with these rows in place of all that this one has. */
    Tables with(Map<String, R> rows, Tables tables);

    /** A row's cells, or none if there is no such row. */
    default List<String> cellsIn(Map<String, R> rows, String key) {
        R row = rows.get(key);
        return row == null ? List.of() : cellsOf(key, row);
    }
}
