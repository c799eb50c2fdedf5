package org.bihua.projects.exports;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A hidden folder in which an export grows, until one rename gives it its name. It is locked while in use, so the next
 * export to the same place can tell what a killed one has left, and clear it.
 */
final class Staging implements Closeable {
    private static final String SUFFIX = ".bihua-partial";
    private static final String LOCK = "lock";

    /** Closing any channel to a file drops the lock that the process has on it, so a second must not be opened. */
    private static final Set<Path> IN_THIS_PROCESS = ConcurrentHashMap.newKeySet();

    private final Path asked;
    private final Path target;
    private final Path home;
    private @Nullable FileChannel lock;

    private Staging(Path asked, Path target, Path home) {
        this.asked = asked;
        this.target = target;
        this.home = home;
    }

    static Staging beside(Path asked) throws IOException {
        Path target = resolved(asked.toAbsolutePath());
        requireFree(asked, target);
        // Missing folders above the target are made last, so that a failure leaves none.
        Path above = target;
        do {
            above = Objects.requireNonNull(above.getParent());
        } while (!Files.exists(above));
        if (!Files.isDirectory(above)) {
            throw new IOException(above + " is not a folder");
        }
        Staging staging = new Staging(asked, target, above.resolve(nameFor(above.relativize(target))));
        if (!IN_THIS_PROCESS.add(staging.home)) {
            throw staging.busy();
        }
        try {
            staging.occupy();
            return staging;
        } catch (IOException | RuntimeException e) {
            staging.close();
            throw e;
        }
    }

    Path folder() {
        return home.resolve("data");
    }

    /** Neither the deletion nor the move can take anything that has come to be at the target meanwhile. */
    void publish() throws IOException {
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        try {
            if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(target);
            }
            Files.move(folder(), target);
        } catch (DirectoryNotEmptyException | FileAlreadyExistsException e) {
            throw taken(asked);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            if (lock != null) {
                vacate(lock);
            }
        } finally {
            IN_THIS_PROCESS.remove(home);
        }
    }

    private void occupy() throws IOException {
        if (!Files.isDirectory(home, LinkOption.NOFOLLOW_LINKS)) {
            Files.createDirectory(home);
        }
        FileChannel channel = FileChannel.open(home.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!isFree(channel)) {
            channel.close();
            throw busy();
        }
        lock = channel;
        deleteTree(folder());
        Files.createDirectory(folder());
    }

    private void vacate(FileChannel held) throws IOException {
        try (held) {
            deleteTree(folder());
            Files.deleteIfExists(home.resolve(LOCK));
        }
        try {
            Files.deleteIfExists(home);
        } catch (DirectoryNotEmptyException e) {
            // Another export has moved in since the lock went.
        }
    }

    private static boolean isFree(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException noLocks) {
            // Some network disks have none, and an export should still reach them.
            return true;
        }
    }

    private ExportException busy() {
        return new ExportException(ExportException.Reason.TARGET_TAKEN, "Another export is writing " + asked + ".");
    }

    /** With the links followed that lie on the part of the path that exists. */
    private static Path resolved(Path path) throws IOException {
        Path parent = path.getParent();
        return parent == null || Files.exists(path)
                ? path.toRealPath()
                : resolved(parent).resolve(path.getFileName()).normalize();
    }

    private static void requireFree(Path asked, Path target) throws IOException {
        if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        Path parent = target.getParent();
        if (parent == null || !Files.isDirectory(target) || !isEmpty(target)) {
            throw taken(asked);
        }
        if (Files.isSameFile(target, Path.of("")) || !Files.getFileStore(target).equals(Files.getFileStore(parent))) {
            throw new ExportException(
                    ExportException.Reason.TARGET_TAKEN,
                    "An export cannot take the place of " + asked
                            + ", which is the working folder or the top of a disk. Name a new folder within it.");
        }
    }

    private static boolean isEmpty(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }

    private static ExportException taken(Path asked) {
        return new ExportException(
                ExportException.Reason.TARGET_TAKEN,
                asked + " exists already, and an export replaces nothing. Name a new or an empty folder.");
    }

    /** Of one length whatever the target's, which may be as long as a name can be. */
    private static String nameFor(Path relative) {
        return String.format(".%08x%s", relative.toString().hashCode(), SUFFIX);
    }

    /** Follows no link. */
    private static void deleteTree(Path top) throws IOException {
        if (Files.isDirectory(top, LinkOption.NOFOLLOW_LINKS)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(top)) {
                for (Path entry : entries) {
                    deleteTree(entry);
                }
            }
        }
        Files.deleteIfExists(top);
    }
}
