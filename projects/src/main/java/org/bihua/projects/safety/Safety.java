package org.bihua.projects.safety;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.bihua.projects.rounds.Lineage;
import org.bihua.projects.store.Backup;
import org.bihua.projects.store.BackupFolder;
import org.bihua.projects.store.Database;
import org.bihua.projects.store.Inspection;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.Restorer;

/** Checks and backs up an open project, and restores a closed one. Every call blocks; edits go on meanwhile. */
public final class Safety {
    /** Where the check of the database ends, as a share of the whole. */
    private static final double INSPECTED = 0.9;

    private final Database database;

    public Safety(Database database) {
        this.database = database;
    }

    /** A project's backups, the newest first. The project may be open, closed or damaged. */
    public static List<Backup> backups(Path folder) {
        return new BackupFolder(folder).list();
    }

    /** Restores a closed project from the newest backup that passes the check, and returns that backup. */
    public static Backup restore(Path folder) {
        return Restorer.restore(
                folder,
                backups(folder).stream()
                        .filter(backup -> backup.kind() != Backup.Kind.REPLACED)
                        .toList());
    }

    /** Restores a closed project from one backup, unless that is damaged. What it replaces becomes a backup too. */
    public static void restore(Path folder, Backup backup) {
        Restorer.restore(folder, List.of(backup));
    }

    /** Makes a backup that stays until someone deletes it. */
    public Backup backUp() {
        return database.backups().take(Backup.Kind.MANUAL);
    }

    /** Says who is told, on any thread, when an automatic backup fails. At first that is the log. */
    public void onBackupFailure(Consumer<ProjectException> listener) {
        database.backups().onFailure(listener);
    }

    /** Call this before closing for a restore: the backup of the closing could rotate out the one that was chosen. */
    public void stopAutomaticBackups() {
        database.backups().stop();
    }

    /** Reads the whole database, the model in use and the backups. A sound project gives no finding. */
    public List<Finding> check(DoubleConsumer progress) {
        List<Finding> findings = new ArrayList<>();
        Inspection.of(database, done -> progress.accept(done * INSPECTED))
                .forEach(fault -> findings.add(new Finding(Finding.Kind.DATABASE, fault)));
        progress.accept(INSPECTED);
        failureOf(Finding.Kind.MODEL, () -> Lineage.of(database)).ifPresent(findings::add);
        for (Backup backup : backups(database.folder())) {
            failureOf(Finding.Kind.BACKUP, () -> BackupFolder.verify(backup))
                    // One that was rotated out meanwhile is not damaged.
                    .filter(finding -> Files.exists(backup.file()))
                    .ifPresent(findings::add);
        }
        return findings;
    }

    private static Optional<Finding> failureOf(Finding.Kind kind, Runnable reading) {
        try {
            reading.run();
            return Optional.empty();
        } catch (ProjectException e) {
            return Optional.of(new Finding(kind, String.valueOf(e.getMessage())));
        }
    }
}
