package org.bihua.projects.store;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.bihua.projects.store.Backup.Kind;
import org.jspecify.annotations.Nullable;

/** Backs up an open database: when asked, now and then while it changes, and as it closes. Edits never wait for it. */
public final class Backups {
    /** The longest that work goes without a backup, as long as more is done. */
    static final Duration INTERVAL = Duration.ofMinutes(30);

    /** A file up to this size is packed within a second, and so at every closing. */
    private static final long SMALL_FILE = 32 << 20;

    /** A file that has grown by this factor has taken an import, which is worth a backup at once. */
    private static final double MUCH_GROWTH = 1.1;

    private static final Logger LOG = Logger.getLogger(Backups.class.getName());

    private final BackupFolder folder;
    private final Path file;
    private final BackupFolder.Content content;
    private final InstantSource clock;
    private final AtomicReference<@Nullable Instant> firstChange = new AtomicReference<>();
    private volatile Consumer<ProjectException> listener = failure -> LOG.warning(failure.getMessage());
    private volatile boolean stopped;
    private volatile @Nullable Thread running;
    private long sizeBackedUp;

    Backups(Path project, BackupFolder.Content content, InstantSource clock) {
        this.folder = new BackupFolder(project);
        this.file = ProjectFolder.databaseFile(project);
        this.content = content;
        this.clock = clock;
        this.sizeBackedUp = size();
    }

    /** Makes a backup now. */
    public synchronized Backup take(Kind kind) {
        // The copy must not take the room that the next edit needs.
        if (file.toFile().getUsableSpace() < size()) {
            throw ProjectException.diskFull(file.resolveSibling(BackupFolder.NAME), null);
        }
        Backup backup = folder.add(kind, clock.instant(), content);
        sizeBackedUp = size();
        return backup;
    }

    /** Says who is told when an automatic backup fails. At first that is the log. */
    public void onFailure(Consumer<ProjectException> other) {
        listener = other;
    }

    /** Only the writer calls this. */
    void noteChange() {
        Instant now = clock.instant();
        Instant first = firstChange.compareAndExchange(null, now);
        if (first != null && first.plus(INTERVAL).isBefore(now)) {
            firstChange.set(null);
            Thread thread = new Thread(this::takeUnasked, "backup");
            thread.setDaemon(true);
            running = thread;
            thread.start();
        }
    }

    /** Ends automatic backups, so that copies of a damaged database do not push out the sound ones. */
    public void stop() {
        stopped = true;
    }

    /** Waits for a backup that is under way, and makes the last one. */
    void finish() {
        Thread thread = running;
        if (thread != null) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return;
            }
        }
        if (firstChange.getAndSet(null) != null) {
            takeUnaskedIf(this::isWorthTheWait);
        }
    }

    boolean areStopped() {
        return stopped;
    }

    private void takeUnasked() {
        takeUnaskedIf(() -> true);
    }

    private synchronized void takeUnaskedIf(BooleanSupplier wanted) {
        try {
            if (!stopped && wanted.getAsBoolean()) {
                take(Kind.AUTOMATIC);
            }
        } catch (ProjectException e) {
            listener.accept(new ProjectException(
                    e.reason(), "No backup was made, but the work itself is stored. " + e.getMessage(), e));
        }
    }

    private boolean isWorthTheWait() {
        Instant recent = clock.instant().minus(INTERVAL);
        return size() <= SMALL_FILE
                || size() >= MUCH_GROWTH * sizeBackedUp
                || folder.list().stream()
                        .noneMatch(backup ->
                                backup.kind() != Kind.REPLACED && backup.time().isAfter(recent));
    }

    private long size() {
        return file.toFile().length();
    }
}
