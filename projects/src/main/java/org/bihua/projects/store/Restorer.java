package org.bihua.projects.store;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.zip.ZipEntry;
import org.bihua.engine.support.WholeFile;
import org.bihua.projects.store.ProjectException.Reason;

/** Puts a backup in the place of a closed project's database, which is itself kept as a backup. */
public final class Restorer {
    private static final String DRAFT = "restore.tmp";

    private final Path folder;
    private final Path draft;
    private final Path database;

    private Restorer(Path folder) {
        this.folder = folder;
        this.draft = folder.resolve(DRAFT);
        this.database = ProjectFolder.databaseFile(folder);
    }

    /** Restores the first of the backups that is sound, and returns it. If none is, nothing changes. */
    public static Backup restore(Path folder, List<Backup> backups) {
        if (backups.isEmpty()) {
            throw ProjectFolder.holdsProject(folder)
                    ? new ProjectException(Reason.DAMAGED, "The project " + folder + " has no backup to restore.")
                    : new ProjectException(
                            Reason.NOT_A_PROJECT, folder + " is not a project, and holds no backup of one.");
        }
        ProjectFolder.requireWritable(folder);
        FolderClaim claim = FolderClaim.on(folder);
        try (claim) {
            return new Restorer(folder).restoreFirstOf(backups);
        } catch (IOException e) {
            throw ProjectException.cannotWrite(folder, e);
        }
    }

    private Backup restoreFirstOf(List<Backup> backups) throws IOException {
        try (FileChannel present = FileChannel.open(
                database, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            // The same lock as H2's, which keeps other processes out until the channel is closed.
            if (present.tryLock() == null) {
                throw Diagnosis.openElsewhere(folder, null);
            }
            try {
                Backup backup = unpackFirstSound(backups);
                replace(present);
                return backup;
            } finally {
                ProjectFolder.deleteTree(draft);
            }
        }
    }

    private Backup unpackFirstSound(List<Backup> backups) throws IOException {
        for (Backup backup : backups) {
            if (unpacksSound(backup)) {
                return backup;
            }
        }
        String which =
                backups.size() == 1 ? "The backup " + backups.get(0).file() : "Every backup of the project " + folder;
        throw new ProjectException(Reason.DAMAGED, which + " is damaged. Nothing was changed.");
    }

    private boolean unpacksSound(Backup backup) throws IOException {
        ProjectFolder.deleteTree(draft);
        Files.createDirectory(draft);
        try {
            BackupFolder.verify(backup);
            WholeFile.write(ProjectFolder.databaseFile(draft), out -> BackupFolder.unpack(backup, out));
            try (Database copy = Database.openCopy(draft)) {
                return Inspection.of(copy, done -> {}).isEmpty();
            }
        } catch (ProjectException e) {
            if (e.reason() == Reason.NEWER_VERSION) {
                throw new ProjectException(
                        e.reason(), "The backup " + backup.file() + " is of a newer version of Bihua Studio.", e);
            }
            if (e.reason() != Reason.DAMAGED) {
                throw e;
            }
            return false;
        }
    }

    /** A kill between the two moves leaves a project without a database, which a second restore puts right. */
    private void replace(FileChannel present) throws IOException {
        if (present.size() > 0) {
            new BackupFolder(folder).add(Backup.Kind.REPLACED, Instant.now(), zip -> {
                zip.putNextEntry(new ZipEntry(ProjectFolder.DATABASE_FILE));
                Channels.newInputStream(present).transferTo(zip);
            });
        }
        // Windows lets an open file be renamed, but not replaced.
        Files.move(database, draft.resolve("replaced"), StandardCopyOption.ATOMIC_MOVE);
        Files.move(ProjectFolder.databaseFile(draft), database, StandardCopyOption.ATOMIC_MOVE);
    }
}
