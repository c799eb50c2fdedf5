package org.bihua.projects.formats.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Lists the files in folders and zips, and keeps the zips open until it is closed. */
public final class Walk implements AutoCloseable {
    private final BiConsumer<String, IOException> failures;
    private final DiskFile.Listings listings = new DiskFile.Listings();
    private final Map<Path, Archive> archives = new HashMap<>();
    /** Real paths, so that a link to a folder above does not lead round in a circle. */
    private final Set<Path> folders = new HashSet<>();

    /** What cannot be listed goes to {@code failures}, with its path. */
    public Walk(BiConsumer<String, IOException> failures) {
        this.failures = failures;
    }

    public List<InputFile> filesUnder(Path path) {
        List<InputFile> files = new ArrayList<>();
        visit(path, files);
        return files;
    }

    private void visit(Path path, List<InputFile> files) {
        try {
            if (Files.isDirectory(path)) {
                childrenOf(path).forEach(child -> visit(child, files));
            } else if (!Files.isRegularFile(path)) {
                throw Files.exists(path)
                        ? new IOException("it is not a regular file")
                        : new NoSuchFileException(path.toString());
            } else if (isZip(new DiskFile(path, listings))) {
                archiveAt(path).members().stream()
                        .filter(member -> member.parts().stream().noneMatch(Clutter::is))
                        .forEach(files::add);
            } else {
                files.add(new DiskFile(path, listings));
            }
        } catch (IOException e) {
            failures.accept(path.toString(), e);
        }
    }

    private List<Path> childrenOf(Path folder) throws IOException {
        if (!folders.add(folder.toRealPath())) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> !Clutter.is(String.valueOf(child.getFileName())))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private Archive archiveAt(Path path) throws IOException {
        Archive archive = archives.get(path);
        if (archive == null) {
            archive = new Archive(path);
            archives.put(path, archive);
        }
        return archive;
    }

    /** Only a file without a suffix is opened to see: Office's documents are zips too. */
    private static boolean isZip(DiskFile file) throws IOException {
        String name = file.name().toLowerCase(Locale.ROOT);
        return name.endsWith(".zip") || (!name.contains(".") && Head.of(file).startsWith('P', 'K', 3, 4));
    }

    @Override
    public void close() {
        archives.forEach((path, archive) -> {
            try {
                archive.close();
            } catch (IOException e) {
                failures.accept(path.toString(), e);
            }
        });
    }
}
