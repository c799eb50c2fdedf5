package org.bihua.projects.store;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bihua.projects.store.ProjectException.Reason;
import org.flywaydb.core.api.FlywayException;
import org.h2.api.ErrorCode;
import org.h2.jdbcx.JdbcConnectionPool;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/** A project's H2 database: any number of readers, and one writer at a time. */
public final class Database implements AutoCloseable {
    /**
     * H2 keeps dead pages for 45 seconds in case the newer ones are not on the disk yet, and so grows with each commit.
     * Here every commit is forced to the disk, so their space can be used again at once.
     */
    private static final String SETTINGS = ";RETENTION_TIME=0;TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE";

    /** H2 lets one process open a database twice, but the two would not share the writer's lock. */
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path realFolder;
    private final JdbcConnectionPool pool;
    private final Jdbi jdbi;

    /** Fair, so that an edit waits for one batch of an import at most. */
    private final Lock writer = new ReentrantLock(true);

    private final AtomicBoolean closed = new AtomicBoolean();

    private Database(Path folder, boolean create) {
        // With "retry:", interrupting a thread does not close the file under all the others.
        String url = "jdbc:h2:retry:" + ProjectFolder.databaseIn(folder, create) + SETTINGS;
        this.folder = folder;
        try {
            realFolder = folder.toRealPath();
        } catch (IOException e) {
            throw ProjectException.cannotWrite(folder, e);
        }
        if (!OPEN.add(realFolder)) {
            throw openElsewhere(null);
        }
        pool = JdbcConnectionPool.create(url, "", "");
        pool.setMaxConnections(Integer.MAX_VALUE);
        jdbi = Jdbi.create(pool);
    }

    /** Opens the database in a folder and brings it up to date; {@code create} allows a missing or empty folder. */
    public static Database open(Path folder, boolean create) {
        Database database = new Database(folder, create);
        try {
            Schema.update(database.pool, folder);
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e instanceof JdbiException || e instanceof FlywayException ? database.explained(e) : e;
        }
    }

    public Path folder() {
        return folder;
    }

    public <T> T read(Function<Handle, T> query) {
        if (closed.get()) {
            throw new ProjectException(Reason.CLOSED, "The project " + folder + " has been closed.");
        }
        try {
            return jdbi.withHandle(query::apply);
        } catch (JdbiException e) {
            throw explained(e);
        }
    }

    /** Runs one transaction, which is on the disk when this returns. */
    public <T> T write(Function<Handle, T> transaction) {
        writer.lock();
        try {
            return read(db -> {
                T result = db.inTransaction(transaction::apply);
                db.execute("CHECKPOINT SYNC");
                return result;
            });
        } finally {
            writer.unlock();
        }
    }

    public void run(Consumer<Handle> transaction) {
        write(db -> {
            transaction.accept(db);
            return true;
        });
    }

    @Override
    public void close() {
        writer.lock();
        try {
            if (!closed.getAndSet(true)) {
                pool.dispose();
                OPEN.remove(realFolder);
            }
        } finally {
            writer.unlock();
        }
    }

    private ProjectException explained(RuntimeException problem) {
        int code = 0;
        Throwable root = problem;
        for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
            code = code == 0 && cause instanceof SQLException sql ? sql.getErrorCode() : code;
            root = cause;
        }
        if (code == ErrorCode.DATABASE_ALREADY_OPEN_1) {
            return openElsewhere(problem);
        }
        if (root instanceof IOException io && !(io instanceof EOFException)) {
            return ProjectException.cannotWrite(folder, io);
        }
        return new ProjectException(
                Reason.DAMAGED, "The database of the project " + folder + " is damaged, and cannot be read.", problem);
    }

    private ProjectException openElsewhere(@Nullable Throwable cause) {
        return new ProjectException(
                Reason.OPEN_ELSEWHERE,
                "The project " + folder + " is open in another window or command. Close it there first.",
                cause);
    }
}
