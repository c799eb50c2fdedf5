package org.bihua.projects.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.h2.jdbcx.JdbcConnectionPool;
import org.jdbi.v3.core.Jdbi;

/** The connections to a database's file. They last until it is closed, or until H2 gives up after a failed write. */
record Link(JdbcConnectionPool pool, Jdbi jdbi, DatabaseFile file) {
    /** No trace file, which would name paths; and no shutdown hook, which would close the database under a last edit. */
    private static final String SETTINGS = DatabaseFile.SETTINGS + ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE";

    private static final Logger LOG = Logger.getLogger(Link.class.getName());

    static Link to(Path folder) {
        // With "retry:", interrupting a thread does not close the file under all the others.
        JdbcConnectionPool pool =
                JdbcConnectionPool.create("jdbc:h2:retry:" + ProjectFolder.databaseIn(folder) + SETTINGS, "", "");
        pool.setMaxConnections(Integer.MAX_VALUE);
        Jdbi jdbi = Jdbi.create(pool);
        try {
            DatabaseFile.prepare(folder);
            return new Link(pool, jdbi, jdbi.withHandle(db -> new DatabaseFile(db.getConnection())));
        } catch (SQLException | RuntimeException e) {
            pool.dispose();
            throw Diagnosis.of(e, folder);
        }
    }

    /** Closes the file, and has H2 put a copy of what is live in its place. If that fails, the file stays as it is. */
    void closeCompacting() {
        try (Connection connection = pool.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("SHUTDOWN COMPACT");
        } catch (SQLException e) {
            LOG.log(Level.WARNING, "The project's database could not be made smaller.", e);
        }
    }
}
