package org.bihua.projects.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.jdbi.v3.core.Handle;

/**
 * Keeps H2's file both durable and small, which none of its settings does.
 *
 * <p>H2 appends each commit as a chunk. By default a background thread writes them late, which loses edits in a kill,
 * and dead chunks are kept for 45 seconds, which bloats the file. So there is no such thread here: each commit is
 * written and forced by its caller, who also does that thread's tidying, and dead chunks are kept by count.
 */
final class DatabaseFile {
    static final String SETTINGS = ";WRITE_DELAY=0;RETENTION_TIME=0;MAX_COMPACT_TIME=0";

    /** H2 counts on its last 20 chunks being whole when it opens a file, and readers may still be in the last few. */
    private static final int VERSIONS_KEPT = 32;

    /** While less than this percentage of the chunks' bytes is live, the emptiest are copied together. */
    private static final int TARGET_FILL = 70;

    private static final int COMMITS_BETWEEN_TIDYING = 16;
    private static final int BYTES_A_TIDYING = 1 << 20;

    private static final int HEADER_BYTES = 256;

    private final MVStore store;
    private int commits;

    DatabaseFile(Connection connection) throws SQLException {
        SessionLocal session =
                (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
        store = session.getDatabase().getStore().getMvStore();
        store.setVersionsToKeep(VERSIONS_KEPT);
    }

    /**
     * Finds the last commit in a file that was not closed. H2 2.5.252 writes a header that names the last chunk but
     * one, so its own quick recovery drops the latest commits once space is being reused. A scan of the whole file
     * finds them.
     */
    static void recover(Path file) {
        if (Files.exists(file) && !closedCleanly(file)) {
            new MVStore.Builder()
                    .fileName("retry:" + file.toAbsolutePath())
                    .recoveryMode()
                    .autoCommitDisabled()
                    .open()
                    .close();
        }
    }

    private static boolean closedCleanly(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEADER_BYTES), UTF_8).contains(",clean:1,");
        } catch (IOException locked) {
            // Opening it says why.
            return false;
        }
    }

    /** Puts what has been committed on the disk. Only the writer calls this. */
    void force(Handle db) {
        if (++commits % COMMITS_BETWEEN_TIDYING == 0) {
            store.compact(TARGET_FILL, BYTES_A_TIDYING);
        }
        db.execute("CHECKPOINT SYNC");
    }
}
