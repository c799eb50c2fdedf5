package org.bihua.projects;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;

/** Copies, packs, measures and deletes whole folders. */
public final class Folders {
    private Folders() {}

    public static Path copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Path copy = to.resolve(from.relativize(file).toString());
                if (Files.isDirectory(file)) {
                    Files.createDirectories(copy);
                } else {
                    Files.copy(file, copy);
                }
            }
        }
        return to;
    }

    public static void zip(Path folder, Path zip) throws IOException {
        try (FileSystem packed = FileSystems.newFileSystem(zip, Map.of("create", true))) {
            copy(folder, packed.getPath("/"));
        }
    }

    public static Path unzip(Path zip, Path folder) throws IOException {
        try (FileSystem packed = FileSystems.newFileSystem(zip)) {
            return copy(packed.getPath("/"), folder);
        }
    }

    public static long bytesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }

    public static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
