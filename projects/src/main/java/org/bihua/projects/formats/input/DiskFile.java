package org.bihua.projects.formats.input;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file on disk. */
public record DiskFile(Path file, Listings listings) implements InputFile {
    public static String idOf(Path path) {
        return path.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/');
    }

    @Override
    public String path() {
        return file.toString();
    }

    @Override
    public String id() {
        return idOf(file);
    }

    @Override
    public long size() {
        return file.toFile().length();
    }

    @Override
    public InputStream open() throws IOException {
        return Files.newInputStream(file);
    }

    @Override
    public Optional<InputFile> sibling(String relative) {
        Optional<Path> found = Optional.of(file.resolveSibling(""));
        for (String part : relative.split("/", -1)) {
            found = found.flatMap(folder -> listings.find(folder, part));
        }
        return found.filter(Files::isRegularFile).map(path -> new DiskFile(path.normalize(), listings));
    }

    @Override
    public NearbyImages imagesAround(int levelsUp) {
        Path folder = file.resolveSibling("../".repeat(levelsUp)).normalize();
        return listings.images.computeIfAbsent(
                folder, key -> new NearbyImages(listings.filesBelow(folder, NearbyImages.DEPTH)));
    }

    @Override
    public Neighbours neighbours() {
        return listings.neighbours.computeIfAbsent(
                file.resolveSibling(""), folder -> new Neighbours(() -> listings.filesBelow(folder, 0)));
    }

    /** Finds names in folders whatever their letter case, listing each folder once. */
    public static final class Listings {
        private final Map<Path, Map<String, List<String>>> folders = new HashMap<>();

        private final Map<Path, NearbyImages> images = new HashMap<>();
        private final Map<Path, Neighbours> neighbours = new HashMap<>();

        private Stream<DiskFile> filesBelow(Path folder, int depth) {
            return folders.computeIfAbsent(folder, Listings::list).values().stream()
                    .flatMap(List::stream)
                    .filter(name -> !Clutter.is(name))
                    .map(folder::resolve)
                    .flatMap(path -> depth > 0 && Files.isDirectory(path)
                            ? filesBelow(path, depth - 1)
                            : Stream.of(path).filter(Files::isRegularFile).map(found -> new DiskFile(found, this)));
        }

        private Optional<Path> find(Path folder, String name) {
            if (name.isEmpty() || name.equals(".") || name.equals("..")) {
                return Optional.of(folder.resolve(name));
            }
            List<String> alike =
                    folders.computeIfAbsent(folder, Listings::list).getOrDefault(References.fold(name), List.of());
            return alike.isEmpty()
                    ? Optional.empty()
                    : Optional.of(folder.resolve(alike.contains(name) ? name : alike.get(0)));
        }

        private static Map<String, List<String>> list(Path folder) {
            String[] names = folder.toAbsolutePath().toFile().list();
            return Stream.ofNullable(names)
                    .flatMap(Arrays::stream)
                    .sorted()
                    .collect(Collectors.groupingBy(References::fold));
        }
    }
}
