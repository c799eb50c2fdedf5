package org.bihua.projects.store;

import java.io.IOException;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.zip.ZipOutputStream;
import org.bihua.projects.store.ProjectException.Reason;
import org.h2.mvstore.MVStoreException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;

/** A project's H2 database: any number of readers, and one writer at a time. */
public final class Database implements AutoCloseable {
    private final Path folder;
    private final FolderClaim claim;
    private final Backups backups;
    private final List<Runnable> beforeClosing = new CopyOnWriteArrayList<>();

    /** Fair, so that an edit waits for one batch of an import at most. */
    private final Lock writer = new ReentrantLock(true);

    private final AtomicBoolean closing = new AtomicBoolean();
    private Link link;
    private long connection;
    private boolean closed;

    private Database(Path folder, InstantSource clock) {
        this.folder = folder;
        this.claim = FolderClaim.on(folder);
        this.backups = new Backups(folder, this::copyTo, clock);
        try {
            this.link = Link.to(folder);
        } catch (RuntimeException e) {
            claim.close();
            throw e;
        }
    }

    /** Opens the database in a folder and brings it up to date; {@code create} allows a missing or empty folder. */
    public static Database open(Path folder, boolean create) {
        return open(folder, create, InstantSource.system());
    }

    static Database open(Path folder, boolean create, InstantSource clock) {
        ProjectFolder.require(folder, create);
        Database database = new Database(folder, clock);
        return database.migrated(() -> database.backups.take(Backup.Kind.BEFORE_MIGRATION));
    }

    /** Opens an unpacked backup, which needs no backup of its own. */
    static Database openCopy(Path folder) {
        Database database = new Database(folder, InstantSource.system());
        database.backups.stop();
        return database.migrated(() -> {});
    }

    public Path folder() {
        return folder;
    }

    public Backups backups() {
        return backups;
    }

    public <T> T read(Function<Handle, T> query) {
        return read(link(), query);
    }

    /** Runs one transaction, which is on the disk when this returns. */
    public <T> T write(Function<Handle, T> transaction) {
        return write(transaction, backups::noteChange);
    }

    public void run(Consumer<Handle> transaction) {
        write(asFunction(transaction));
    }

    /** Stores what can be worked out again, and so calls for no backup. */
    void cache(Consumer<Handle> transaction) {
        write(asFunction(transaction), () -> {});
    }

    /** The work runs as the database closes, unless a write has just failed. */
    void beforeClosing(Runnable work) {
        beforeClosing.add(work);
    }

    /** Rises whenever the file has been opened again after a failed write. */
    synchronized long connection() {
        return connection;
    }

    /** Reads every page of every table and index, and reports the share that is done. */
    void readThrough(DoubleConsumer progress) {
        Link current = link();
        read(current, db -> current.file().readThrough(progress));
    }

    @Override
    public void close() {
        if (closing.getAndSet(true)) {
            return;
        }
        boolean compact = false;
        try {
            if (isWorking()) {
                beforeClosing.forEach(Runnable::run);
                backups.finish();
                compact = isWorthCompacting();
            }
        } finally {
            disconnect(compact);
        }
    }

    /** Not once damage has been seen, since the file is then evidence, nor without room for the copy. */
    private synchronized boolean isWorthCompacting() {
        return !backups.areStopped()
                && isWorking()
                && link.file().isMostlyWaste()
                && folder.toFile().getUsableSpace()
                        > ProjectFolder.databaseFile(folder).toFile().length();
    }

    private Database migrated(Runnable backUp) {
        try {
            int format = read(Schema::versionOf);
            if (format == 0 && ProjectFolder.holdsBackups(folder)) {
                throw Diagnosis.damaged(folder, "is damaged: it holds nothing", null);
            }
            if (format > 0 && format < Schema.VERSION) {
                backUp.run();
            }
            Schema.update(link().pool(), folder);
            return this;
        } catch (RuntimeException e) {
            disconnect(false);
            throw Diagnosis.of(e, folder);
        }
    }

    private <T> T write(Function<Handle, T> transaction, Runnable onChange) {
        writer.lock();
        try {
            Link current = link();
            return read(current, db -> {
                long before = current.file().version();
                T result = db.inTransaction(transaction::apply);
                boolean changed = current.file().version() != before;
                current.file().force(db);
                if (changed) {
                    onChange.run();
                }
                return result;
            });
        } finally {
            writer.unlock();
        }
    }

    private <T> T read(Link through, Function<Handle, T> query) {
        try {
            return through.jdbi().withHandle(query::apply);
        } catch (JdbiException | MVStoreException e) {
            // Once H2 has given up, every thread's error is only that the file is closed.
            throw noted(Diagnosis.of(through.file().failure().orElse(e), folder));
        } catch (ProjectException e) {
            throw noted(e);
        }
    }

    private ProjectException noted(ProjectException problem) {
        if (problem.reason() == Reason.DAMAGED) {
            backups.stop();
        }
        return problem;
    }

    private void copyTo(ZipOutputStream zip) throws IOException {
        link().file().copyTo(zip);
    }

    /** After a failed write, each call tries to connect again, so that work goes on once the disk has room. */
    private synchronized Link link() {
        if (closed) {
            throw new ProjectException(Reason.CLOSED, "The project " + folder + " has been closed.");
        }
        if (!isWorking()) {
            link.pool().dispose();
            ProjectFolder.require(folder, false);
            link = Link.to(folder);
            connection++;
        }
        return link;
    }

    private synchronized boolean isWorking() {
        return link.file().isOpen();
    }

    private void disconnect(boolean compact) {
        writer.lock();
        try {
            synchronized (this) {
                closed = true;
                if (compact) {
                    link.closeCompacting();
                }
                link.pool().dispose();
            }
        } finally {
            claim.close();
            writer.unlock();
        }
    }

    private static Function<Handle, Boolean> asFunction(Consumer<Handle> transaction) {
        return db -> {
            transaction.accept(db);
            return true;
        };
    }
}
