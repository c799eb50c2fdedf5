package org.bihua.projects.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.bihua.engine.sample.Medium;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jdbi.v3.core.statement.StatementContext;

/** Lists and counts samples without reading their ink. */
public final class SampleQueue {
    private static final String ENTRIES =
            """
            SELECT id, source, source_index, writer, synthesised, medium, text, glyphs, confirmed_glyphs, certainty
            FROM sample
            """;

    private static final int QUICK_TO_SORT = 5000;

    private final Database database;

    public SampleQueue(Database database) {
        this.database = database;
    }

    public Status status() {
        return database.read(db -> db.select(
                        """
                        SELECT SUM(samples), SUM(confirmed_samples), SUM(glyphs), SUM(confirmed_glyphs)
                        FROM intake WHERE NOT hidden
                        """)
                .map((row, context) -> new Status(row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4)))
                .one());
    }

    public List<QueueEntry> page(QueueQuery query, long offset, int limit) {
        // Confirmed samples all have one certainty, so its index holds them in the order of import too.
        boolean byCertainty =
                query.order() == QueueQuery.Order.DOUBTFUL_FIRST || query.state() == QueueQuery.State.CONFIRMED;
        // Of many unconfirmed samples, the first are sooner met in the table than all are sorted.
        boolean inTable = !byCertainty && status().samples() - status().confirmedSamples() > QUICK_TO_SORT;
        String head = inTable ? ENTRIES + " USE INDEX ()" : ENTRIES;
        String paging = " ORDER BY " + (byCertainty ? "certainty, id" : "id")
                + " OFFSET :offset ROWS FETCH NEXT :limit ROWS ONLY";
        return database.read(db -> select(db, head, query, paging)
                .bind("offset", offset)
                .bind("limit", limit)
                .map(SampleQueue::entryOf)
                .list());
    }

    public long count(QueueQuery query) {
        if (!query.text().isBlank()) {
            return database.read(db -> select(db, "SELECT COUNT(*) FROM sample", query, "")
                    .mapTo(long.class)
                    .one());
        }
        Status status = status();
        return switch (query.state()) {
            case ANY -> status.samples();
            case UNCONFIRMED -> status.samples() - status.confirmedSamples();
            case CONFIRMED -> status.confirmedSamples();
        };
    }

    public QueueEntry entry(long id) {
        return database.read(db -> db.select(ENTRIES + "WHERE id = ? AND " + SampleTable.PRESENT, id)
                .map(SampleQueue::entryOf)
                .findOne()
                .orElseThrow(() -> SampleTable.missing(id)));
    }

    /** The samples in which work is left, the most doubtful first. */
    public long[] unconfirmed() {
        QueueQuery query = new QueueQuery(QueueQuery.Order.DOUBTFUL_FIRST, QueueQuery.State.UNCONFIRMED, "");
        return database.read(db -> select(db, "SELECT id FROM sample", query, " ORDER BY certainty, id")
                .mapTo(long.class)
                .withStream(ids -> ids.mapToLong(Long::longValue).toArray()));
    }

    private static Query select(Handle db, String head, QueueQuery query, String tail) {
        String state =
                switch (query.state()) {
                    case ANY -> "";
                    case UNCONFIRMED -> " AND certainty <= 1";
                    case CONFIRMED -> " AND certainty = " + Summary.CONFIRMED;
                };
        String filtered = head + " WHERE " + SampleTable.PRESENT + state;
        if (query.text().isBlank()) {
            return db.createQuery(filtered + tail);
        }
        String search = " AND (LOCATE(:text, text) > 0 OR LOCATE(:text, source) > 0 OR LOCATE(:text, writer) > 0)";
        return db.createQuery(filtered + search + tail)
                .bind("text", query.text().strip());
    }

    private static QueueEntry entryOf(ResultSet row, StatementContext context) throws SQLException {
        Summary summary = Summary.of(row);
        return new QueueEntry(
                row.getLong("id"),
                SampleTable.originOf(row),
                Medium.valueOf(row.getString("medium")),
                summary.text(),
                summary.glyphs(),
                summary.confirmedGlyphs(),
                Math.min(1, summary.certainty()),
                summary.confirmed());
    }
}
