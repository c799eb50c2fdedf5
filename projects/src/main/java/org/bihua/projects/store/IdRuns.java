package org.bihua.projects.store;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;

/** Selects rows by many numbers. With {@code ANY(?)}, H2 would compare each row with each number. */
final class IdRuns {
    private IdRuns() {}

    /** Runs a query that has {@code BETWEEN ? AND ?} once for each run of consecutive numbers. */
    static void select(Handle db, String query, long[] ids, RowAction action) {
        try (PreparedStatement statement = db.getConnection().prepareStatement(query)) {
            int first = 0;
            for (int last = 0; last < ids.length; last++) {
                if (last + 1 == ids.length || ids[last + 1] != ids[last] + 1) {
                    selectRun(statement, ids[first], ids[last], action);
                    first = last + 1;
                }
            }
        } catch (SQLException e) {
            throw new UnableToExecuteStatementException(e, null);
        }
    }

    private static void selectRun(PreparedStatement statement, long first, long last, RowAction action)
            throws SQLException {
        statement.setLong(1, first);
        statement.setLong(2, last);
        try (ResultSet rows = statement.executeQuery()) {
            while (rows.next()) {
                action.accept(rows);
            }
        }
    }

    /** Takes the row that a result set stands on. */
    @FunctionalInterface
    interface RowAction {
        void accept(ResultSet row) throws SQLException;
    }
}
