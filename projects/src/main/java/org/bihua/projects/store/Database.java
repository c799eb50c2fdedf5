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
import org.h2.api.ErrorCode;
import org.h2.jdbcx.JdbcConnectionPool;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/** A project's H2 database: any number of readers, and one writer at a time. */
public final class Database implements AutoCloseable {
    /** No trace file, which would name paths; and no shutdown hook, which would close the database under a last edit. */
    private static final String SETTINGS = DatabaseFile.SETTINGS + ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE";

    /** H2 lets one process open a database twice, but the two would not share the writer's lock. */
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path realFolder;
    private final JdbcConnectionPool pool;
    private final Jdbi jdbi;
    private final DatabaseFile file;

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
        try {
            DatabaseFile.recover(ProjectFolder.databaseFile(folder));
            file = jdbi.withHandle(db -> new DatabaseFile(db.getConnection()));
            Schema.update(pool, folder);
        } catch (SQLException | RuntimeException e) {
            close();
            throw e instanceof ProjectException plain ? plain : explained(e);
        }
    }

    /** Opens the database in a folder and brings it up to date; {@code create} allows a missing or empty folder. */
    public static Database open(Path folder, boolean create) {
        return new Database(folder, create);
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
        } catch (JdbiException | MVStoreException e) {
            throw explained(e);
        }
    }

    /** Runs one transaction, which is on the disk when this returns. */
    public <T> T write(Function<Handle, T> transaction) {
        writer.lock();
        try {
            return read(db -> {
                T result = db.inTransaction(transaction::apply);
                file.force(db);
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

    private ProjectException explained(Exception problem) {
        int code = 0;
        Throwable root = problem;
        for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
            code = code == 0 && cause instanceof SQLException sql ? sql.getErrorCode() : code;
            root = cause;
        }
        if (code == ErrorCode.DATABASE_ALREADY_OPEN_1
                || (problem instanceof MVStoreException store && store.getErrorCode() == DataUtils.ERROR_FILE_LOCKED)) {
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
