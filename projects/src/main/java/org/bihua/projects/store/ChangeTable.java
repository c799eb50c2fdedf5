package org.bihua.projects.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jdbi.v3.core.Handle;

/**
 * The SQL of what steps have done to samples, within the caller's transaction. An edit changes little of an annotation,
 * so a row's "after" is a {@link Delta} from its "before", and that is one from the "after" of the sample's row before
 * it. Only the latest steps are ever deleted, so no row loses its base.
 */
final class ChangeTable {
    /** Of so many rows of a sample, one at least has its "before" in full. */
    private static final int LONGEST_CHAIN = 64;

    private ChangeTable() {}

    /** Notes a change. One step may change a sample twice; undo must then bring back what was there before both. */
    static void add(Handle db, long step, long sample, States states, boolean chained) {
        List<Row> chain = chainUpTo(db, step, sample);
        Row last = chain.isEmpty() ? null : chain.get(0);
        if (last != null && last.step() == step) {
            db.execute(
                    "UPDATE change SET annotation_after = ? WHERE step_id = ? AND sample_id = ?",
                    Delta.of(states.after(), unpacked(chain).before()),
                    step,
                    sample);
            return;
        }
        boolean based = chained && last != null && chain.size() < LONGEST_CHAIN;
        db.execute(
                "INSERT INTO change VALUES (?, ?, ?, ?)",
                step,
                sample,
                based ? Delta.of(states.before(), unpacked(chain).after()) : states.before(),
                Delta.of(states.after(), states.before()));
    }

    static List<Long> samplesOf(Handle db, long step) {
        return db.select("SELECT sample_id FROM change WHERE step_id = ?", step)
                .mapTo(long.class)
                .list();
    }

    static States get(Handle db, long step, long sample) {
        return unpacked(chainUpTo(db, step, sample));
    }

    /** Goes through a sample's changes that are not undone, the oldest first, and returns the last. */
    static States forEach(Handle db, long sample, BiConsumer<Step, States> action) {
        return db.select(
                        """
                        SELECT s.*, annotation_before, annotation_after FROM change c JOIN step s ON s.id = c.step_id
                        WHERE c.sample_id = ? AND NOT s.undone ORDER BY s.id
                        """,
                        sample)
                .reduceResultSet(States.NONE, (earlier, row, context) -> {
                    States states = earlier.followedBy(storedIn(row));
                    action.accept(Journal.stepOf(row, context), states);
                    return states;
                });
    }

    /** The sample's rows from this step back to one that needs no other, the latest first. */
    private static List<Row> chainUpTo(Handle db, long step, long sample) {
        return db.select(
                        """
                        SELECT step_id, annotation_before, annotation_after FROM change USE INDEX (change_latest_first)
                        WHERE sample_id = ? AND step_id <= ? ORDER BY sample_id, step_id DESC FETCH FIRST ? ROWS ONLY
                        """,
                        sample,
                        step,
                        LONGEST_CHAIN)
                .scanResultSet((rows, context) -> {
                    List<Row> chain = new ArrayList<>();
                    try (context) {
                        ResultSet row = rows.get();
                        for (boolean based = true; based && row.next(); ) {
                            States stored = storedIn(row);
                            chain.add(new Row(row.getLong("step_id"), stored));
                            based = Delta.is(stored.before());
                        }
                    }
                    return chain;
                });
    }

    private static States unpacked(List<Row> chain) {
        States states = States.NONE;
        for (int link = chain.size() - 1; link >= 0; link--) {
            states = states.followedBy(chain.get(link).stored());
        }
        return states;
    }

    private static States storedIn(ResultSet row) throws SQLException {
        return new States(row.getBytes("annotation_before"), row.getBytes("annotation_after"));
    }

    /** A sample's encoded annotation before and after a step. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record States(byte[] before, byte[] after) {
        private static final States NONE = new States(new byte[0], new byte[0]);

        private States followedBy(States stored) {
            byte[] next = Delta.apply(stored.before, after);
            return new States(next, Delta.apply(stored.after, next));
        }
    }

    private record Row(long step, States stored) {}
}
