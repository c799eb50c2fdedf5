package org.bihua.projects.store;

import java.util.List;
import org.jdbi.v3.core.Handle;

/** A row of the linguist's tables as it is stored, to be carried to another project. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PackedRow(String table, String key, byte[] cells) {
    /** The rows that are not as shipped. */
    public static List<PackedRow> edited(Handle db) {
        return db.select("SELECT table_name, row_key, cells FROM table_row ORDER BY table_name, row_key")
                .map((row, context) -> new PackedRow(row.getString(1), row.getString(2), row.getBytes(3)))
                .list();
    }

    /** Gives a new project this row. That is no step to undo. */
    public void install(Handle db) {
        db.execute("INSERT INTO table_row VALUES (?, ?, ?)", table, key, cells);
    }
}
