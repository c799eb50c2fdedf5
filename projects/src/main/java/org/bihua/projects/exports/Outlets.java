package org.bihua.projects.exports;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** Leads each excerpt to its folder: the top one, or that of its split if several are kept apart. */
final class Outlets implements Closeable {
    private final Path top;
    private final Exporter exporter;
    private final boolean bySplit;
    private final Instant time;
    private final Map<String, Outlet> open = new HashMap<>();

    private record Outlet(Exporter exporter, Folder folder) {}

    Outlets(Path top, Exporter exporter, boolean bySplit, Instant time) {
        this.top = top;
        this.exporter = exporter;
        this.bySplit = bySplit;
        this.time = time;
    }

    void write(Excerpt excerpt) {
        String name = bySplit ? Words.of(excerpt.member().split()) : "";
        Outlet outlet = open.computeIfAbsent(
                name, absent -> new Outlet(exporter.forAnotherFolder(), new Folder(top.resolve(name), time)));
        try {
            outlet.exporter.write(excerpt, outlet.folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void finish() throws IOException {
        for (Outlet outlet : open.values()) {
            outlet.exporter.finish(outlet.folder);
        }
    }

    @Override
    public void close() throws IOException {
        Folder.closeAll(open.values().stream().map(Outlet::folder).toList());
    }
}
