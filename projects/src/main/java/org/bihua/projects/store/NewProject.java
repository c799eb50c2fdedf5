package org.bihua.projects.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Makes a project that comes with content, whole or not at all. */
public final class NewProject {
    private NewProject() {}

    /** Fills a store out of sight, and then moves it into a missing or empty folder, its database last. */
    public static void build(Path folder, Consumer<Store> filling) {
        boolean existed = Files.exists(folder);
        ProjectFolder.require(folder, true);
        Path draft = folder.resolve("unfinished");
        try {
            try {
                Store store = Store.open(draft, true);
                try {
                    filling.accept(store);
                } finally {
                    store.database().close();
                }
                moveUp(draft, folder);
            } finally {
                ProjectFolder.deleteTree(existed || ProjectFolder.holdsProject(folder) ? draft : folder);
            }
        } catch (IOException e) {
            throw ProjectException.cannotWrite(folder, e);
        }
    }

    private static void moveUp(Path draft, Path folder) throws IOException {
        Path database = ProjectFolder.databaseFile(draft);
        try (Stream<Path> files = Files.list(draft)) {
            for (Path file :
                    files.sorted(Comparator.comparing(database::equals)).toList()) {
                Files.move(file, folder.resolve(file.getFileName()));
            }
        }
    }
}
