package org.bihua.projects.store;

import java.nio.file.Path;
import java.sql.SQLException;
import org.h2.jdbcx.JdbcConnectionPool;
import org.jdbi.v3.core.Jdbi;

/** The connections to a database's file. They last until it is closed, or until H2 gives up after a failed write. */
record Link(JdbcConnectionPool pool, Jdbi jdbi, DatabaseFile file) {
    /** No trace file, which would name paths; and no shutdown hook, which would close the database under a last edit. */
    private static final String SETTINGS = DatabaseFile.SETTINGS + ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE";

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
}
