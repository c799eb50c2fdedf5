package org.bihua.projects.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.bihua.projects.store.ProjectException.Reason;

/** Tells a project's folder from any other. */
public final class ProjectFolder {
    /** H2 adds the suffix itself. */
    private static final String DATABASE = "project";

    private static final String DATABASE_FILE = DATABASE + ".mv.db";

    /** What file managers leave in a folder that looks empty. */
    private static final Set<String> LITTER = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");

    private ProjectFolder() {}

    public static boolean holdsProject(Path folder) {
        return Files.isRegularFile(databaseFile(folder));
    }

    static Path databaseFile(Path folder) {
        return folder.resolve(DATABASE_FILE);
    }

    /** The name by which H2 opens the folder's database, after checking that it may. */
    static String databaseIn(Path folder, boolean create) {
        String name = folder.toAbsolutePath().normalize().resolve(DATABASE).toString();
        // H2 would take the rest of the path as settings, or a backslash as a separator, and has no way to quote them.
        if (name.contains(";")
                || (name.contains("\\")
                        && !folder.getFileSystem().getSeparator().equals("\\"))) {
            throw new ProjectException(
                    Reason.NOT_A_PROJECT,
                    folder + " cannot hold a project, because its path has a semicolon or a backslash in it.");
        }
        if (holdsProject(folder)) {
            checkDatabaseFile(folder);
        } else if (create) {
            makeEmpty(folder);
        } else {
            String cause = Files.exists(folder) ? "it holds no " + DATABASE_FILE : "there is no such folder";
            throw new ProjectException(Reason.NOT_A_PROJECT, folder + " is not a project: " + cause + ".");
        }
        return name;
    }

    private static void checkDatabaseFile(Path folder) {
        if (!Files.isWritable(databaseFile(folder))) {
            throw new ProjectException(Reason.CANNOT_WRITE, "The project " + folder + " is read-only.");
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
