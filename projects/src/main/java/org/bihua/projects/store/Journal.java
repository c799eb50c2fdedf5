package org.bihua.projects.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Sample;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** Every change that people make, with its before and after, in the same transaction as its effect. */
public final class Journal {
    private final Database database;
    private final Catalogue catalogue;

    /** The steps of imports that are still running. */
    private final Set<Long> growing = ConcurrentHashMap.newKeySet();

    private final AtomicLong tablesRevision = new AtomicLong();

    /** Edits come in runs, and a large scan takes long to unpack. Only the writer touches this. */
    private @Nullable Sample lastEdited;

    public Journal(Database database, Catalogue catalogue) {
        this.database = database;
        this.catalogue = catalogue;
    }

    /** Changes one sample's annotation as one step. An edit that changes nothing makes no step. */
    public Sample edit(long id, Action action, Provenance.Person by, Function<Sample, Annotation> edit) {
        return database.write(db -> {
            SampleTable.Row row = SampleTable.get(db, id);
            Sample before = row.with(
                    lastEdited != null && lastEdited.id() == id
                            ? lastEdited.handwriting()
                            : SampleTable.handwriting(db, id));
            lastEdited = before;
            byte[] after = AnnotationCodec.encode(edit.apply(before));
            if (!Arrays.equals(after, row.encoded())) {
                change(db, begin(db, action, by, id), row, after);
            }
            return before.with(AnnotationCodec.decode(after));
        });
    }

    /** Changes any number of samples as one step: all of them, or none if the work throws. No change makes no step. */
    public <T> T editAll(Action action, Provenance.Person by, Function<Batch, T> work) {
        return database.write(db -> {
            Batch batch = new Batch(db, catalogue, action, by);
            T result = work.apply(batch);
            batch.finish();
            return result;
        });
    }

    /** Changes rows of the tables as one step, given those that are not as shipped. No change makes no step. */
    public void editTables(
            Provenance.Person by, Function<Map<TableRows.Key, List<String>>, List<TableRows.Change>> edit) {
        database.run(db -> {
            List<TableRows.Change> changes = edit.apply(TableRows.edited(db));
            if (!changes.isEmpty()) {
                TableRows.change(db, begin(db, Action.EDIT_TABLE, by, null), changes);
            }
        });
        tablesRevision.incrementAndGet();
    }

    /** The rows of the tables that are not as shipped. */
    public Map<TableRows.Key, List<String>> editedRows() {
        return database.read(TableRows::edited);
    }

    /** Rises once {@link #editedRows} may have changed, and costs nothing to ask for. */
    public long tablesRevision() {
        return tablesRevision.get();
    }

    /** The steps that edited tables, the newest first. */
    public List<TableRows.Entry> tableHistory(int limit, int mostRows) {
        return database.read(db -> db.select(
                        "SELECT * FROM step WHERE action = ? ORDER BY id DESC FETCH FIRST ? ROWS ONLY",
                        Action.EDIT_TABLE.name(),
                        limit)
                .map((row, context) -> TableRows.entryOf(db, stepOf(row, context), row.getBoolean("undone"), mostRows))
                .list());
    }

    /** The samples that steps of one kind have changed, the latest first. */
    public List<Long> samplesChangedBy(Action action, int limit) {
        return database.read(db -> db.select(
                        "SELECT sample_id FROM step WHERE action = ? AND NOT undone"
                                + " GROUP BY sample_id ORDER BY MAX(id) DESC FETCH FIRST ? ROWS ONLY",
                        action.name(),
                        limit)
                .mapTo(long.class)
                .list());
    }

    public Optional<Step> nextUndo() {
        return database.read(db -> next(db, Direction.BACK));
    }

    public Optional<Step> nextRedo() {
        return database.read(db -> next(db, Direction.FORWARD));
    }

    public Optional<Step> undo() {
        return move(Direction.BACK);
    }

    public Optional<Step> redo() {
        return move(Direction.FORWARD);
    }

    /** Starts a step that goes on over many transactions, and cannot be undone until it is {@linkplain #end ended}. */
    long beginGrowing(Handle db, Action action, Provenance.Person by) {
        long step = begin(db, action, by, null);
        growing.add(step);
        return step;
    }

    void end(long step) {
        growing.remove(step);
    }

    static void change(Handle db, long step, SampleTable.Row row, byte[] after) {
        ChangeTable.add(db, step, row.id(), new ChangeTable.States(row.encoded(), after), true);
        SampleTable.annotate(db, row, after);
    }

    /** A step that is still growing may be older than others, so its rows are not chained to theirs. */
    static void changeInGrowingStep(Handle db, long step, SampleTable.Row row, byte[] after) {
        ChangeTable.add(db, step, row.id(), new ChangeTable.States(row.encoded(), after), false);
        SampleTable.annotate(db, row, after);
    }

    static boolean hasEditsOf(Handle db, long sample) {
        return db.select(
                        """
                        SELECT EXISTS (SELECT 1 FROM change c JOIN step s ON s.id = c.step_id
                            WHERE c.sample_id = ? AND NOT s.undone AND s.action <> ?)
                        """,
                        sample,
                        Action.IMPORT.name())
                .mapTo(boolean.class)
                .one();
    }

    static long begin(Handle db, Action action, Provenance.Person by, @Nullable Long sample) {
        dropUndone(db);
        return db.createUpdate("INSERT INTO step (action, person, made_at, sample_id) VALUES (?, ?, ?, ?)")
                .bind(0, action.name())
                .bind(1, by.name())
                .bind(2, by.time())
                .bind(3, sample)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
    }

    /** Once anything else has changed, what was undone can no longer be redone. */
    static void dropUndone(Handle db) {
        db.execute("DELETE FROM step WHERE undone = TRUE");
    }

    private Optional<Step> move(Direction direction) {
        Optional<Step> moved = database.write(db -> {
            Optional<Step> next = next(db, direction);
            next.ifPresent(step -> replay(db, step.id(), direction));
            return next;
        });
        if (moved.filter(step -> step.action() == Action.EDIT_TABLE).isPresent()) {
            tablesRevision.incrementAndGet();
        }
        return moved;
    }

    private void replay(Handle db, long step, Direction direction) {
        if (growing.contains(step)) {
            throw new ProjectException(
                    ProjectException.Reason.BUSY, "The import is still running. Cancel it, or wait, and then undo.");
        }
        boolean back = direction == Direction.BACK;
        // An import may change its own samples, so they must be present while the changes are replayed.
        db.execute("UPDATE intake SET hidden = FALSE WHERE step_id = ?", step);
        for (long sample : ChangeTable.samplesOf(db, step)) {
            ChangeTable.States states = ChangeTable.get(db, step, sample);
            SampleTable.annotate(db, SampleTable.get(db, sample), back ? states.before() : states.after());
        }
        db.execute("UPDATE intake SET hidden = ? WHERE step_id = ?", back, step);
        TableRows.replay(db, step, back);
        db.execute("UPDATE step SET undone = ? WHERE id = ?", back, step);
    }

    private static Optional<Step> next(Handle db, Direction direction) {
        String which = direction == Direction.BACK
                ? "undone = FALSE ORDER BY undone DESC, id DESC"
                : "undone = TRUE ORDER BY undone, id";
        return db.select("SELECT * FROM step WHERE " + which + " FETCH FIRST ROW ONLY")
                .map(Journal::stepOf)
                .findOne();
    }

    static Step stepOf(ResultSet row, StatementContext context) throws SQLException {
        Long sample = row.getObject("sample_id", Long.class);
        return new Step(
                row.getLong("id"),
                Action.valueOf(row.getString("action")),
                new Provenance.Person(row.getString("person"), row.getObject("made_at", Instant.class)),
                sample == null ? OptionalLong.empty() : OptionalLong.of(sample));
    }

    private enum Direction {
        BACK,
        FORWARD
    }
}
