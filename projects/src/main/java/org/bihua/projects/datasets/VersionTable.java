package org.bihua.projects.datasets;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.store.Database;
import org.bihua.projects.store.VersionRows;

/** The record of versions. One is begun in an instant, and counts once it has been hashed and finished. */
final class VersionTable {
    private static final String SHOWN = "SELECT id FROM intake WHERE NOT hidden";
    private static final String LAST_INTAKE = "SELECT COALESCE(MAX(id), 0) FROM intake";

    private final Database database;

    VersionTable(Database database) {
        this.database = database;
    }

    /** Named or not, the oldest first. */
    List<Version> all() {
        return database.read(db -> db.select("SELECT * FROM data_version WHERE hash IS NOT NULL ORDER BY id")
                .map((row, context) -> new Version(
                        row.getLong("id"),
                        row.getString("name"),
                        row.getObject("made_at", Instant.class),
                        row.getString("person"),
                        row.getString("hash"),
                        Tally.of(row.getBytes("tally")).census()))
                .list());
    }

    /** From here on, edits keep what they replace. A version that a kill left unfinished goes. */
    long begin(Provenance.Person by, long lastSample, FrozenTables tables) {
        return database.write(db -> {
            db.execute("DELETE FROM data_version WHERE hash IS NULL");
            long id = db.createUpdate(
                            "INSERT INTO data_version (made_at, person, last_sample, last_intake, tables_digest)"
                                    + " VALUES (?, ?, ?, (" + LAST_INTAKE + "), ?)")
                    .bind(0, by.time())
                    .bind(1, by.name())
                    .bind(2, lastSample)
                    .bind(3, tables.keep(db))
                    .executeAndReturnGeneratedKeys("id")
                    .mapTo(long.class)
                    .one();
            db.execute("INSERT INTO version_intake SELECT ?, id FROM intake WHERE NOT hidden", id);
            return id;
        });
    }

    void finish(long id, String name, String hash, Tally tally) {
        database.run(db -> db.execute(
                "UPDATE data_version SET name = ?, hash = ?, tally = ? WHERE id = ?", name, hash, tally.toBytes(), id));
    }

    /** What edits have kept for it stays: it serves the versions before it. */
    void abandon(long id) {
        database.run(db -> db.execute("DELETE FROM data_version WHERE id = ?", id));
    }

    Scope present(long lastSample) {
        return database.read(db -> new Scope(
                VersionRows.PRESENT,
                lastSample,
                db.select(SHOWN).mapTo(long.class).set(),
                db.select(LAST_INTAKE).mapTo(long.class).one()));
    }

    Scope scopeOf(long id) {
        return database.read(db -> {
            Set<Long> intakes = db.select("SELECT intake_id FROM version_intake WHERE version_id = ?", id)
                    .mapTo(long.class)
                    .set();
            return db.select("SELECT last_sample, last_intake FROM data_version WHERE id = ?", id)
                    .map((row, context) -> new Scope(id, row.getLong(1), intakes, row.getLong(2)))
                    .one();
        });
    }

    Tally tallyOf(long id) {
        return Tally.of(database.read(db -> db.select("SELECT tally FROM data_version WHERE id = ?", id)
                .mapTo(byte[].class)
                .one()));
    }

    FrozenTables tablesOf(long id) {
        return FrozenTables.of(database.read(db -> db.select(
                        "SELECT content FROM frozen_tables JOIN data_version ON digest = tables_digest WHERE id = ?",
                        id)
                .mapTo(byte[].class)
                .one()));
    }
}
