package org.bihua.projects.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipOutputStream;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVMap;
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

    private static final int COMMITS_BETWEEN_TIDYING = 4;
    private static final int BYTES_A_TIDYING = 1 << 18;

    /** A file is worth writing anew when less than this share of it is live, and that frees this much. */
    private static final double LEAST_LIVE = 0.4;

    private static final long LEAST_WASTE = 16 << 20;

    private static final int HEADER_BYTES = 256;

    private static final Pattern VERSION_IN_HEADER = Pattern.compile(",version:([0-9a-f]{1,15}),");
    private static final int ROWS_BETWEEN_REPORTS = 10_000;

    private final MVStore store;
    private int commits;

    DatabaseFile(Connection connection) throws SQLException {
        SessionLocal session =
                (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
        store = session.getDatabase().getStore().getMvStore();
        store.setVersionsToKeep(VERSIONS_KEPT);
    }

    /**
     * Makes sure, without writing, that a folder's file has the commits that its header names: H2 would go back to
     * older ones without a word. If the file was not closed, then finds its last commit. H2 2.5.252 writes a header that
     * names the last chunk but one, so its own quick recovery drops the latest commits once space is being reused. A
     * scan of the whole file finds them.
     */
    static void prepare(Path folder) {
        Path file = ProjectFolder.databaseFile(folder);
        if (file.toFile().length() == 0) {
            return;
        }
        String header = headerOf(file);
        boolean clean = header.contains(",clean:1,");
        Matcher named = VERSION_IN_HEADER.matcher(header);
        // After a power cut, the header may have reached the disk before chunks that were never acknowledged.
        long expected = named.find() ? Long.parseLong(named.group(1), 16) - (clean ? 0 : VERSIONS_KEPT) : 0;
        try (MVStore found = builder(file, clean).readOnly().open()) {
            if (found.getFileStore().lastChunkVersion() < expected) {
                throw Diagnosis.damaged(folder, "is damaged: its latest part is missing", null);
            }
        }
        if (!clean) {
            builder(file, false).open().close();
        }
    }

    private static MVStore.Builder builder(Path file, boolean clean) {
        MVStore.Builder builder =
                new MVStore.Builder().fileName("retry:" + file.toAbsolutePath()).autoCommitDisabled();
        return clean ? builder : builder.recoveryMode();
    }

    private static String headerOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEADER_BYTES), UTF_8);
        } catch (IOException locked) {
            // Opening it says why.
            return "";
        }
    }

    boolean isOpen() {
        return !store.isClosed() && store.getPanicException() == null;
    }

    /** Why H2 has given up the file, if it has. */
    Optional<RuntimeException> failure() {
        return Optional.ofNullable(store.getPanicException());
    }

    /** Rises with each commit that changes anything. */
    long version() {
        return store.getCurrentVersion();
    }

    /** Copies the file while commits go on. They are appended meanwhile, and no chunk that is live now is given up. */
    void copyTo(ZipOutputStream zip) throws IOException {
        MVStore.TxCounter held = store.registerVersionUsage();
        try {
            store.getFileStore().backup(zip);
        } finally {
            store.deregisterVersionUsage(held);
        }
    }

    /** Reads every row of every table and index, and returns how many there are. */
    long readThrough(DoubleConsumer progress) {
        MVStore.TxCounter held = store.registerVersionUsage();
        try {
            // H2 has opened these with their types of keys and values, without which they could not be read.
            List<MVMap<Object, Object>> maps = store.getMapNames().stream()
                    .filter(name -> name.startsWith("table.") || name.startsWith("index."))
                    .map(store::<Object, Object>openMap)
                    .toList();
            double all = maps.stream().mapToLong(MVMap::sizeAsLong).sum();
            long rows = 0;
            for (MVMap<Object, Object> map : maps) {
                for (Iterator<Object> keys = map.keyIterator(null); keys.hasNext(); keys.next()) {
                    if (rows++ % ROWS_BETWEEN_REPORTS == 0) {
                        progress.accept(Math.min(1, rows / all));
                    }
                }
            }
            return rows;
        } finally {
            store.deregisterVersionUsage(held);
        }
    }

    /**
     * Tidying does not reach all waste: as an index sheds its keys, H2 2.5.252 loses count of a few pages, and each of
     * them keeps a whole chunk for good.
     */
    boolean isMostlyWaste() {
        FileStore<?> file = store.getFileStore();
        double live = file.getFillRate() / 100.0 * file.getChunksFillRate() / 100.0;
        return live < LEAST_LIVE && (1 - live) * file.size() > LEAST_WASTE;
    }

    /** Puts what has been committed on the disk. Only the writer calls this. */
    void force(Handle db) {
        if (++commits % COMMITS_BETWEEN_TIDYING == 0) {
            store.compact(TARGET_FILL, BYTES_A_TIDYING);
        }
        db.execute("CHECKPOINT SYNC");
    }
}
