package org.bihua.projects.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The SQL of the linguist's tables, within the caller's transaction. To the store, a row is a list of texts. */
public final class TableRows {
    private TableRows() {}

    /** The rows that are not as shipped. */
    static Map<Key, List<String>> edited(Handle db) {
        Map<Key, List<String>> rows = new LinkedHashMap<>();
        db.select("SELECT * FROM table_row ORDER BY table_name, row_key")
                .map((row, context) -> Map.entry(keyOf(row), decode(row.getBytes("cells"))))
                .forEach(row -> rows.put(row.getKey(), row.getValue()));
        return rows;
    }

    /** Notes the changes as a step's, and makes them. */
    static void change(Handle db, long step, List<Change> changes) {
        for (int place = 0; place < changes.size(); place++) {
            Change change = changes.get(place);
            Key key = change.shown().key();
            db.execute(
                    "INSERT INTO table_change VALUES"
                            + " (?, ?, ?, ?, (SELECT cells FROM table_row WHERE table_name = ? AND row_key = ?), ?, ?, ?)",
                    step,
                    place,
                    key.table(),
                    key.row(),
                    key.table(),
                    key.row(),
                    change.cells() == null ? null : encode(change.cells()),
                    encode(change.shown().before()),
                    encode(change.shown().after()));
        }
        replay(db, step, false);
    }

    static void replay(Handle db, long step, boolean back) {
        db.execute(
                """
                MERGE INTO table_row r
                USING (SELECT table_name, row_key, %s AS cells FROM table_change WHERE step_id = ?) c
                ON r.table_name = c.table_name AND r.row_key = c.row_key
                WHEN MATCHED AND c.cells IS NULL THEN DELETE
                WHEN MATCHED THEN UPDATE SET cells = c.cells
                WHEN NOT MATCHED AND c.cells IS NOT NULL THEN INSERT VALUES (c.table_name, c.row_key, c.cells)
                """
                        .formatted(back ? "cells_before" : "cells_after"),
                step);
    }

    static Entry entryOf(Handle db, Step step, boolean undone, int mostRows) {
        return new Entry(
                step,
                undone,
                db.select("SELECT COUNT(*) FROM table_change WHERE step_id = ?", step.id())
                        .mapTo(int.class)
                        .one(),
                db.select(
                                "SELECT * FROM table_change WHERE step_id = ? AND place < ? ORDER BY place",
                                step.id(),
                                mostRows)
                        .map((row, context) -> new Shown(
                                keyOf(row), decode(row.getBytes("shown_before")), decode(row.getBytes("shown_after"))))
                        .list());
    }

    /** The spellings that the last round learned, by label. */
    public static Map<String, List<String>> learned(Handle db) {
        Map<String, List<String>> learned = new LinkedHashMap<>();
        db.select("SELECT * FROM learned_code ORDER BY label")
                .map((row, context) -> Map.entry(row.getString("label"), decode(row.getBytes("spellings"))))
                .forEach(row -> learned.put(row.getKey(), row.getValue()));
        return learned;
    }

    public static void replaceLearned(Handle db, Map<String, List<String>> learned) {
        db.execute("DELETE FROM learned_code");
        learned.forEach(
                (label, spellings) -> db.execute("INSERT INTO learned_code VALUES (?, ?)", label, encode(spellings)));
    }

    private static Key keyOf(ResultSet row) throws SQLException {
        return new Key(row.getString("table_name"), row.getString("row_key"));
    }

    private static byte[] encode(List<String> cells) {
        ByteSink out = new ByteSink();
        return out.list(cells, out::text).toBytes();
    }

    private static List<String> decode(byte[] cells) {
        return ByteSource.decode(cells, in -> in.list(in::text));
    }

    /** Names one row of one table. */
    public record Key(String table, String row) {}

    /** A row as people saw it before and after a step; without cells where there was no such row. */
    public record Shown(Key key, List<String> before, List<String> after) {}

    /** What to store for a row: null if it is as shipped again. */
    public record Change(Shown shown, @Nullable List<String> cells) {}

    /** A step, with the first of its rows. */
    public record Entry(Step step, boolean undone, int rowCount, List<Shown> rows) {}
}
