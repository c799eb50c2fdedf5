package org.bihua.projects.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.bihua.projects.store.ProjectException.Reason;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;

/** Looks for damage in a database, while edits go on. H2 keeps no checksum of a row, so each is held against others. */
public final class Inspection {
    /** Bounds the memory of one read, since a sample may be a page of many megabytes. */
    private static final int IDS_A_READ = 500;

    private static final int MOST_FAULTS = 100;

    // Where the parts end, as shares of the whole.
    private static final double PAGES_READ = 0.25;
    private static final double SAMPLES_READ = 0.9;

    private final Database database;
    private final List<String> faults = new ArrayList<>();

    private Inspection(Database database) {
        this.database = database;
    }

    /** What is wrong, as sentences, up to about a hundred; none for a sound database. */
    public static List<String> of(Database database, DoubleConsumer progress) {
        Inspection inspection = new Inspection(database);
        inspection.run(progress);
        if (!inspection.faults.isEmpty()) {
            database.backups().stop();
        }
        return inspection.faults;
    }

    private void run(DoubleConsumer progress) {
        try {
            database.readThrough(done -> progress.accept(done * PAGES_READ));
            long last = database.read(db -> db.select("SELECT COALESCE(MAX(id), 0) FROM sample")
                    .mapTo(long.class)
                    .one());
            for (long from = 0; from < last && faults.size() < MOST_FAULTS; from = inspectSamplesAfter(from)) {
                progress.accept(PAGES_READ + (SAMPLES_READ - PAGES_READ) * from / last);
            }
            inspectJournal();
            inspectTotals();
            database.read(TableRows::edited);
            database.read(TableRows::learned);
        } catch (ProjectException e) {
            faults.add(messageOfDamage(e));
        }
    }

    /** Returns the number of the last sample that it has read. */
    private long inspectSamplesAfter(long id) {
        return database.read(db -> db.select(
                        "SELECT s.*, h.content FROM sample s LEFT JOIN handwriting h ON h.id = s.id"
                                + " WHERE s.id > ? ORDER BY s.id FETCH FIRST ? ROWS ONLY",
                        id,
                        IDS_A_READ)
                .reduceResultSet(Long.MAX_VALUE, (last, row, context) -> {
                    String sample = "Sample " + row.getLong("id") + " (" + row.getString("source") + "): ";
                    faultOf(row).ifPresent(fault -> faults.add(sample + fault + "."));
                    return Math.max(id + 1, row.getLong("id"));
                }));
    }

    private static Optional<String> faultOf(ResultSet row) throws SQLException {
        byte[] content = row.getBytes("content");
        UUID key = row.getObject("content_key", UUID.class);
        if (content == null
                || !holds(() -> ContentKey.of(HandwritingCodec.decode(content)).equals(key))) {
            return Optional.of("its ink or image is damaged");
        }
        byte[] annotation = row.getBytes("annotation");
        Summary summary = Summary.of(row);
        return holds(() -> Summary.of(AnnotationCodec.decode(annotation)).agreesWith(summary))
                ? Optional.empty()
                : Optional.of("its annotation is damaged");
    }

    private void inspectJournal() {
        List<Long> edited = database.read(db -> db.select("SELECT DISTINCT sample_id FROM change")
                .mapTo(long.class)
                .list());
        Samples samples = new Samples(database);
        edited.stream()
                .filter(id -> !holds(() -> {
                    samples.forEachChange(id, change -> {});
                    return true;
                }))
                .limit(MOST_FAULTS)
                .forEach(id -> faults.add("Sample " + id + ": its earlier states are damaged."));
    }

    /** In one snapshot, so that an edit cannot come between the two sides. */
    private void inspectTotals() {
        boolean agree = database.read(db -> db.inTransaction(TransactionIsolationLevel.SERIALIZABLE, snapshot -> totals(
                        snapshot,
                        "SELECT id, samples, glyphs, confirmed_glyphs FROM intake"
                                + " WHERE NOT hidden AND samples > 0")
                .equals(totals(
                        snapshot,
                        "SELECT intake_id, COUNT(*), SUM(glyphs), SUM(confirmed_glyphs) FROM sample WHERE "
                                + SampleTable.PRESENT + " GROUP BY intake_id"))));
        if (!agree) {
            faults.add("The project's totals do not agree with its samples.");
        }
    }

    private static Set<List<Long>> totals(Handle db, String query) {
        return db.select(query)
                .map((row, context) -> List.of(row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4)))
                .set();
    }

    private static boolean holds(BooleanSupplier claim) {
        try {
            return claim.getAsBoolean();
        } catch (ProjectException e) {
            messageOfDamage(e);
            return false;
        }
    }

    /** In a project whose format is known, an unknown encoding is damage too. */
    private static String messageOfDamage(ProjectException problem) {
        if (problem.reason() != Reason.DAMAGED && problem.reason() != Reason.NEWER_VERSION) {
            throw problem;
        }
        return String.valueOf(problem.getMessage());
    }
}
