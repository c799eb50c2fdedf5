package org.bihua.projects.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Stream;
import org.bihua.projects.store.ProjectException.Reason;

/** Tells a project's folder from any other. */
public final class ProjectFolder {
    /** H2 adds the suffix itself. */
    private static final String DATABASE = "project";

    static final String DATABASE_FILE = DATABASE + ".mv.db";

    /** What file managers leave in a folder that looks empty. */
    private static final Set<String> LITTER = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");

    private ProjectFolder() {}

    public static boolean holdsProject(Path folder) {
        return Files.isRegularFile(databaseFile(folder));
    }

    static Path databaseFile(Path folder) {
        return folder.resolve(DATABASE_FILE);
    }

    /** The name by which H2 opens the folder's database. */
    static String databaseIn(Path folder) {
        return folder.toAbsolutePath().normalize().resolve(DATABASE).toString();
    }

    static boolean holdsBackups(Path folder) {
        return !new BackupFolder(folder).list().isEmpty();
    }

    /** Checks that a folder holds a project that can be written to; {@code create} allows a missing or empty one. */
    static void require(Path folder, boolean create) {
        String name = databaseIn(folder);
        // H2 would take the rest of the path as settings, or a backslash as a separator, and has no way to quote them.
        if (name.contains(";")
                || (name.contains("\\")
                        && !folder.getFileSystem().getSeparator().equals("\\"))) {
            throw new ProjectException(
                    Reason.NOT_A_PROJECT,
                    folder + " cannot hold a project, because its path has a semicolon or a backslash in it.");
        }
        if (databaseFile(folder).toFile().length() == 0 && holdsBackups(folder)) {
            throw Diagnosis.damaged(folder, holdsProject(folder) ? "is damaged: it is empty" : "is missing", null);
        }
        if (holdsProject(folder)) {
            requireWritable(folder);
        } else if (Files.isDirectory(folder) && !Files.isExecutable(folder)) {
            throw new ProjectException(Reason.CANNOT_WRITE, "Cannot open " + folder + ": permission was denied.");
        } else if (create) {
            makeEmpty(folder);
        } else {
            String cause = Files.exists(folder) ? "it holds no " + DATABASE_FILE : "there is no such folder";
            throw new ProjectException(Reason.NOT_A_PROJECT, folder + " is not a project: " + cause + ".");
        }
    }

    static void requireWritable(Path folder) {
        if (!Files.isWritable(folder) || (holdsProject(folder) && !Files.isWritable(databaseFile(folder)))) {
            throw new ProjectException(
                    Reason.CANNOT_WRITE,
                    "The project " + folder + " is read-only. Allow writing to it, or open a copy of it.");
        }
    }

    static void deleteTree(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static void makeEmpty(Path folder) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new ProjectException(Reason.NOT_A_PROJECT, folder + " is not a project: it is a file.");
        }
        try (Stream<Path> files = Files.list(Files.isDirectory(folder) ? folder : Files.createDirectories(folder))) {
            if (files.anyMatch(file -> !LITTER.contains(file.getFileName().toString()))) {
                throw new ProjectException(
                        Reason.NOT_A_PROJECT,
                        folder + " is not a project, and holds other files. A new project needs an empty folder.");
            }
        } catch (IOException e) {
            throw ProjectException.cannotWrite(folder, e);
        }
    }
}
