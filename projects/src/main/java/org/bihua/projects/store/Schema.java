package org.bihua.projects.store;

import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Brings a database to the current format. */
final class Schema {
    /** The number of the last migration. */
    static final int VERSION = 7;

    private static final String MIGRATIONS = "classpath:org/bihua/projects/store";

    /** Flyway tells of each step on standard error. The field keeps the logger, and so its level, alive. */
    private static final Logger FLYWAY_LOG = Logger.getLogger("org.flywaydb");

    private Schema() {}

    static void update(DataSource source, Path folder) {
        int found = Jdbi.create(source).withHandle(Schema::versionOf);
        if (found > VERSION) {
            throw new ProjectException(
                    ProjectException.Reason.NEWER_VERSION,
                    "The project " + folder + " was written by a newer version of Bihua Studio (format " + found
                            + "; this version reads up to " + VERSION + ").");
        }
        // Flyway takes a second to start, which a project that is up to date need not pay.
        if (found < VERSION) {
            FLYWAY_LOG.setLevel(Level.WARNING);
            Flyway.configure(Schema.class.getClassLoader())
                    .dataSource(source)
                    .locations(MIGRATIONS)
                    .load()
                    .migrate();
        }
    }

    static int versionOf(Handle db) {
        boolean begun = db.createQuery(
                        "SELECT COUNT(*) > 0 FROM information_schema.tables WHERE table_name = 'flyway_schema_history'")
                .mapTo(boolean.class)
                .one();
        return !begun
                ? 0
                : db.createQuery(
                                """
                                SELECT COALESCE(MAX(CAST("version" AS INTEGER)), 0)
                                FROM "flyway_schema_history" WHERE "success"
                                """)
                        .mapTo(int.class)
                        .one();
    }
}
