package org.bihua.projects.rounds;

import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** The record of the model files that have been in use. */
final class Activations {
    private Activations() {}

    /** The one in use first, and the starter last. */
    static List<Entry> latestFirst(Handle db) {
        List<Entry> entries = db.select("SELECT id, number, trained, version FROM activation ORDER BY id DESC")
                .map((row, context) ->
                        new Entry(row.getLong(1), new ModelFile(row.getInt(2), row.getBoolean(3), row.getInt(4))))
                .list();
        return Stream.concat(entries.stream(), Stream.of(new Entry(0, ModelFile.STARTER)))
                .toList();
    }

    static ModelFile inUse(Handle db) {
        return latestFirst(db).get(0).file();
    }

    static void add(Handle db, ModelFile file) {
        db.execute(
                "INSERT INTO activation (number, trained, version) VALUES (?, ?, ?)",
                file.number(),
                file.trained(),
                file.version());
    }

    static void returnTo(Handle db, Entry entry) {
        db.execute("DELETE FROM activation WHERE id > ?", entry.id());
    }

    record Entry(long id, ModelFile file) {}
}
