package org.bihua.projects.teams;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.bihua.engine.sample.Region;
import org.jdbi.v3.core.Handle;

/** The SQL of merges. Their rows count only while their step is not undone, so undo and redo need not touch them. */
final class MergeTable {
    private static final String STANDING = "merged m JOIN step s ON s.id = m.step_id AND NOT s.undone";

    private MergeTable() {}

    static void add(Handle db, long step, ReturnFile file, Agreement agreement) {
        db.execute(
                "INSERT INTO merged VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                step,
                file.handOut(),
                file.copy(),
                file.time(),
                agreement.labels().same(),
                agreement.labels().compared(),
                agreement.boundaries().same(),
                agreement.boundaries().compared());
    }

    /** A return with nothing new is no step, but it still outdates those that were made before it. */
    static void advance(Handle db, ReturnFile file) {
        db.execute(
                "UPDATE merged SET returned_at = ? WHERE step_id = (SELECT MAX(m.step_id) FROM " + STANDING
                        + " WHERE copy_id = ?)",
                file.time(),
                file.copy());
    }

    static boolean isOutdated(Handle db, ReturnFile file) {
        return db.select(
                        "SELECT COUNT(*) > 0 FROM " + STANDING + " WHERE copy_id = ? AND returned_at > ?",
                        file.copy(),
                        file.time())
                .mapTo(boolean.class)
                .one();
    }

    static void addSample(Handle db, long step, long sample, byte[] returned, Region shared) {
        db.execute("INSERT INTO merged_sample VALUES (?, ?, ?, ?)", sample, step, returned, StoredInk.encode(shared));
    }

    /** The merges of a sample since a hand-out was made, oldest first. */
    static List<Earlier> since(Handle db, UUID handOut, long sample) {
        return db.select(
                        """
                        SELECT m.copy_id, x.annotation, x.shared_ink FROM merged_sample x
                        JOIN step s ON s.id = x.step_id JOIN merged m ON m.step_id = x.step_id
                        WHERE x.sample_id = ? AND NOT s.undone AND s.id > (SELECT last_step FROM handout WHERE id = ?)
                        ORDER BY s.id
                        """,
                        sample,
                        handOut)
                .map((row, context) ->
                        new Earlier(row.getObject(1, UUID.class), row.getBytes(2), StoredInk.decode(row.getBytes(3))))
                .list();
    }

    static HandOutState stateOf(Handle db, HandOut handOut) {
        return db.select(
                        "SELECT MAX(returned_at), SUM(labels_same), SUM(labels_compared), SUM(boundaries_same),"
                                + " SUM(boundaries_compared) FROM " + STANDING + " WHERE handout_id = ?",
                        handOut.id())
                .map((row, context) -> new HandOutState(
                        handOut,
                        Optional.ofNullable(row.getObject(1, Instant.class)),
                        DisagreementTable.countOpen(db, handOut.id()),
                        new Agreement(
                                new Agreement.Rate(row.getLong(2), row.getLong(3)),
                                new Agreement.Rate(row.getLong(4), row.getLong(5)))))
                .one();
    }

    /** A sample as one copy returned it, and the ink on which both sides had worked. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Earlier(UUID copy, byte[] annotation, Region shared) {}
}
