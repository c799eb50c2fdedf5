package org.bihua.projects.store;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.bihua.engine.sample.Handwriting;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.jspecify.annotations.Nullable;

/** Knows which content a project holds, and numbers and stores new samples. */
public final class Catalogue {
    /** How many rows are read or deleted at a time. */
    private static final int PAGE = 5000;

    private final Database database;
    private @Nullable ContentIndex index;
    private long lastId;

    public Catalogue(Database database) {
        this.database = database;
    }

    /** The number of the sample with this content, which the project must hold. */
    public long idOf(Handwriting handwriting) {
        return database.read(db -> find(db, ContentKey.of(handwriting)))
                .orElseThrow()
                .id();
    }

    /** Whether storing this content, annotated to this standing, would change anything. It spares reading it. */
    public boolean wants(Handwriting handwriting, Standing standing) {
        UUID key = ContentKey.of(handwriting);
        return index().find(key) == ContentIndex.ABSENT
                || database.read(db ->
                        find(db, key).map(row -> yieldsTo(db, row, standing)).orElse(true));
    }

    /** Deletes the samples of imports that were undone and can no longer be redone, unless a version holds them. */
    public void sweep() {
        String abandoned =
                "FROM intake WHERE hidden AND step_id IS NULL AND id NOT IN (SELECT intake_id FROM version_intake)";
        List<Long> intakes = database.read(
                db -> db.select("SELECT id " + abandoned).mapTo(long.class).list());
        if (!intakes.isEmpty()) {
            // Learns the last number before it goes: while the project is open, none may be given twice.
            index();
        }
        for (long intake : intakes) {
            List<Long> ids = database.read(db -> db.select("SELECT id FROM sample WHERE intake_id = ?", intake)
                    .mapTo(long.class)
                    .list());
            for (int from = 0; from < ids.size(); from += PAGE) {
                Long[] page =
                        ids.subList(from, Math.min(ids.size(), from + PAGE)).toArray(Long[]::new);
                database.run(db -> {
                    db.createUpdate("DELETE FROM handwriting WHERE id = ANY(?)")
                            .bind(0, page)
                            .execute();
                    db.createUpdate("DELETE FROM sample WHERE id = ANY(?)")
                            .bind(0, page)
                            .execute();
                });
            }
            database.run(db -> db.execute("DELETE FROM intake WHERE id = ?", intake));
        }
    }

    Optional<SampleTable.Row> find(Handle db, UUID key) {
        long id = index().find(key);
        return id == ContentIndex.ABSENT
                ? Optional.empty()
                : SampleTable.find(db, id).filter(row -> row.key().equals(key));
    }

    /** A stored sample takes new labels only if they are worth more, and no person has worked on it. */
    static boolean yieldsTo(Handle db, SampleTable.Row row, Standing standing) {
        return standing.compareTo(Standing.of(row.annotation())) > 0 && !Journal.hasEditsOf(db, row.id());
    }

    /** In plain JDBC: Jdbi's binding of each value would double the time of a large import. */
    void insert(Handle db, long intake, Collection<Arrival> arrivals) {
        Status tally = Status.NOTHING;
        try (PreparedStatement contents = db.getConnection().prepareStatement("INSERT INTO handwriting VALUES (?, ?)");
                PreparedStatement samples = db.getConnection()
                        .prepareStatement("INSERT INTO sample VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")) {
            for (Arrival arrival : arrivals) {
                long id = register(arrival.key);
                execute(contents, id, arrival.content);
                execute(
                        samples,
                        id,
                        intake,
                        arrival.key,
                        arrival.origin.source(),
                        arrival.origin.index(),
                        arrival.origin.writer(),
                        arrival.origin.synthesised(),
                        arrival.medium.name(),
                        arrival.annotation,
                        arrival.summary.text(),
                        arrival.summary.glyphs(),
                        arrival.summary.confirmedGlyphs(),
                        arrival.summary.certainty());
                tally = tally.plus(arrival.summary.tally());
            }
        } catch (SQLException e) {
            throw new UnableToExecuteStatementException(e, null);
        }
        SampleTable.addToTotals(db, intake, tally);
    }

    private static void execute(PreparedStatement statement, Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        statement.executeUpdate();
    }

    private synchronized long register(UUID key) {
        ContentIndex loaded = index();
        loaded.put(key, ++lastId);
        return lastId;
    }

    /** Read on first use, which only adding samples needs. */
    synchronized ContentIndex index() {
        if (index == null) {
            ContentIndex loading = new ContentIndex();
            List<Map.Entry<UUID, Long>> page;
            lastId = 0;
            do {
                page = keysAfter(lastId);
                for (Map.Entry<UUID, Long> sample : page) {
                    lastId = sample.getValue();
                    loading.put(sample.getKey(), lastId);
                }
            } while (!page.isEmpty());
            lastId = Math.max(lastId, database.read(VersionRows::lastWithSplit));
            // The stored index would take a number that is given again for one that it knows.
            lastId = Math.max(lastId, database.read(IndexTable::stored).sample());
            index = loading;
        }
        return index;
    }

    private List<Map.Entry<UUID, Long>> keysAfter(long id) {
        return database.read(db -> db.select(
                        "SELECT content_key, id FROM sample WHERE id > ? ORDER BY id FETCH FIRST ? ROWS ONLY", id, PAGE)
                .map((row, context) -> Map.entry(row.getObject(1, UUID.class), row.getLong(2)))
                .list());
    }
}
