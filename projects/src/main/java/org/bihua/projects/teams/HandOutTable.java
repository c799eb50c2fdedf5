package org.bihua.projects.teams;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The SQL of what a project has handed out, within the caller's transaction. */
final class HandOutTable {
    private HandOutTable() {}

    static void add(Handle db, HandOut handOut, long lastStep, List<Base> samples) {
        db.execute(
                "INSERT INTO handout VALUES (?, ?, ?, ?, ?, ?)",
                handOut.id(),
                handOut.person(),
                handOut.owner(),
                handOut.time(),
                handOut.samples(),
                lastStep);
        PreparedBatch rows = db.prepareBatch("INSERT INTO handout_sample VALUES (?, ?, ?, ?)");
        for (int place = 0; place < samples.size(); place++) {
            rows.add(
                    handOut.id(),
                    place,
                    samples.get(place).sample(),
                    samples.get(place).annotation());
        }
        rows.execute();
    }

    static void remove(Handle db, UUID handOut) {
        db.execute("DELETE FROM handout_sample WHERE handout_id = ?", handOut);
        db.execute("DELETE FROM handout WHERE id = ?", handOut);
    }

    static long lastStep(Handle db) {
        return db.select("SELECT COALESCE(MAX(id), 0) FROM step")
                .mapTo(long.class)
                .one();
    }

    static List<HandOut> all(Handle db) {
        return db.select("SELECT * FROM handout ORDER BY made_at, person")
                .map((row, context) -> handOutOf(row))
                .list();
    }

    static Optional<HandOut> find(Handle db, UUID id) {
        return db.select("SELECT * FROM handout WHERE id = ?", id)
                .map((row, context) -> handOutOf(row))
                .findOne();
    }

    /** A sample's annotation as it was handed out. */
    static byte[] base(Handle db, UUID handOut, int place) {
        return db.select("SELECT annotation FROM handout_sample WHERE handout_id = ? AND place = ?", handOut, place)
                .mapTo(byte[].class)
                .one();
    }

    /** The samples that have been handed out, and for each whether this person was given it. */
    static Map<Long, Boolean> given(Handle db, String person) {
        Map<Long, Boolean> given = new HashMap<>();
        db.select("SELECT sample_id, person = ? FROM handout_sample JOIN handout h ON h.id = handout_id", person)
                .map((row, context) -> Map.entry(row.getLong(1), row.getBoolean(2)))
                .forEach(row -> given.merge(row.getKey(), row.getValue(), Boolean::logicalOr));
        return given;
    }

    static HandOut handOutOf(ResultSet row) throws SQLException {
        return new HandOut(
                row.getObject("id", UUID.class),
                row.getString("person"),
                row.getString("owner"),
                row.getObject("made_at", Instant.class),
                row.getInt("samples"));
    }

    /** A sample as it is handed out. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Base(long sample, byte[] annotation) {}
}
