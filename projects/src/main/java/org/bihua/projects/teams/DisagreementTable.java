package org.bihua.projects.teams;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.store.AnnotationCodec;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** The SQL of disagreements. One is open while the step that raised it stands, and no step that closed it does. */
final class DisagreementTable {
    private static final String OPEN =
            """
             FROM disagreement d
            JOIN step raised ON raised.id = d.step_id
            JOIN merged m ON m.step_id = d.step_id
            JOIN handout h ON h.id = m.handout_id
            JOIN sample ON sample.id = d.sample_id
            LEFT JOIN step closed ON closed.id = d.closed_by
            WHERE NOT raised.undone AND (closed.id IS NULL OR closed.undone)
            """;

    private static final String ROWS =
            "SELECT d.id, d.sample_id, source, source_index, writer, synthesised, h.person, subject, ink" + OPEN;

    private DisagreementTable() {}

    static void add(Handle db, long step, long sample, Clash clash) {
        db.execute(
                "INSERT INTO disagreement (step_id, sample_id, subject, ink) VALUES (?, ?, ?, ?)",
                step,
                sample,
                clash.subject().name(),
                StoredInk.encode(clash.ink()));
    }

    static void close(Handle db, long id, long step) {
        db.execute("UPDATE disagreement SET closed_by = ? WHERE id = ?", step, id);
    }

    static List<Disagreement> open(Handle db) {
        return db.select(ROWS + " ORDER BY d.sample_id, d.id")
                .map(DisagreementTable::of)
                .list();
    }

    /** Those that one copy's returns have raised in a sample. */
    static List<Disagreement> open(Handle db, long sample, UUID copy) {
        return db.select(ROWS + " AND d.sample_id = ? AND m.copy_id = ?", sample, copy)
                .map(DisagreementTable::of)
                .list();
    }

    static boolean isOpen(Handle db, long id) {
        return db.select("SELECT COUNT(*) > 0" + OPEN + " AND d.id = ?", id)
                .mapTo(boolean.class)
                .one();
    }

    static long countOpen(Handle db, UUID handOut) {
        return db.select("SELECT COUNT(*)" + OPEN + " AND h.id = ?", handOut)
                .mapTo(long.class)
                .one();
    }

    /** The sample's annotation as it was returned; none once the merge is gone for good. */
    static Optional<Annotation> theirs(Handle db, long id) {
        return db.select(
                        """
                        SELECT x.annotation FROM disagreement d
                        JOIN merged_sample x ON x.sample_id = d.sample_id AND x.step_id = d.step_id WHERE d.id = ?
                        """,
                        id)
                .mapTo(byte[].class)
                .findOne()
                .map(AnnotationCodec::decode);
    }

    private static Disagreement of(ResultSet row, StatementContext context) throws SQLException {
        return new Disagreement(
                row.getLong(1),
                row.getLong(2),
                new Origin(row.getString(3), row.getInt(4), row.getString(5), row.getBoolean(6)),
                row.getString(7),
                Subject.valueOf(row.getString(8)),
                StoredInk.decode(row.getBytes(9)));
    }
}
