package org.bihua.projects.formats.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** A file that another one holds. It is taken out each time it is opened, and so is never kept in memory. */
public record Embedded(InputFile host, Extraction extraction) implements InputFile {
    /** Takes the bytes out of the host. */
    @FunctionalInterface
    public interface Extraction {
        byte[] bytes() throws IOException;
    }

    @Override
    public String path() {
        return host.path();
    }

    @Override
    public String id() {
        return host.id() + "#image";
    }

    /** An upper bound. */
    @Override
    public long size() {
        return host.size();
    }

    @Override
    public InputStream open() throws IOException {
        return new ByteArrayInputStream(extraction.bytes());
    }

    @Override
    public Optional<InputFile> sibling(String relative) {
        return host.sibling(relative);
    }

    @Override
    public NearbyImages imagesAround(int levelsUp) {
        return host.imagesAround(levelsUp);
    }

    @Override
    public Neighbours neighbours() {
        return host.neighbours();
    }
}
