package org.bihua.projects.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.bihua.engine.image.GreyImage;

/** The folder that an exporter fills, and its only way to the disk. Names are paths within it, with {@code /}. */
final class Folder implements Closeable {
    /** A project may have thousands of writers, each with a file that grows. */
    private static final int MAX_OPEN = 8;

    private static final int BUFFER = 1 << 16;

    private final Path root;
    private final Instant time;
    private final Set<Path> made = new HashSet<>();

    /** The one that was used longest ago comes first. */
    private final Map<String, OutputStream> growing = new LinkedHashMap<>(MAX_OPEN, 1, true);

    Folder(Path root, Instant time) {
        this.root = root.normalize();
        this.time = time;
    }

    /** Closes every one, even if some fail. */
    static void closeAll(List<? extends Closeable> all) throws IOException {
        IOException failure = null;
        for (Closeable each : all) {
            try {
                each.close();
            } catch (IOException e) {
                failure = Objects.requireNonNullElse(failure, e);
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    /** When the data was as it is written, for the formats that must say so. */
    Instant time() {
        return time;
    }

    /** Writes a new file. Should two names be one on this disk, the export fails and does not lose a sample. */
    void write(String name, byte[] content) throws IOException {
        Files.write(pathOf(name), content, StandardOpenOption.CREATE_NEW);
    }

    void write(String name, String text) throws IOException {
        write(name, text.getBytes(UTF_8));
    }

    void write(String name, GreyImage image) throws IOException {
        BufferedImage pixels = new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_BYTE_GRAY);
        pixels.getRaster().setDataElements(0, 0, image.width(), image.height(), image.pixels());
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(pixels, "png", out);
        }
        write(name, png.toByteArray());
    }

    void append(String name, byte[] content) throws IOException {
        streamTo(name).write(content);
    }

    void append(String name, String text) throws IOException {
        append(name, text.getBytes(UTF_8));
    }

    /** Moves all that has been appended to one file to the end of another. */
    void pour(String from, String to) throws IOException {
        streamTo(from).close();
        growing.remove(from);
        Files.copy(pathOf(from), streamTo(to));
        Files.delete(pathOf(from));
    }

    @Override
    public void close() throws IOException {
        closeAll(List.copyOf(growing.values()));
    }

    private OutputStream streamTo(String name) throws IOException {
        OutputStream out = growing.get(name);
        if (out == null) {
            if (growing.size() == MAX_OPEN) {
                String stalest = growing.keySet().iterator().next();
                Objects.requireNonNull(growing.remove(stalest)).close();
            }
            out = new BufferedOutputStream(
                    Files.newOutputStream(pathOf(name), StandardOpenOption.CREATE, StandardOpenOption.APPEND), BUFFER);
            growing.put(name, out);
        }
        return out;
    }

    private Path pathOf(String name) throws IOException {
        Path path;
        try {
            path = root.resolve(name).normalize();
        } catch (InvalidPathException e) {
            throw new IOException("the system's encoding cannot spell the file name " + name, e);
        }
        Path parent = path.getParent();
        if (parent == null || !parent.startsWith(root)) {
            throw new IOException("the name " + name + " leads outside the folder");
        }
        if (made.add(parent)) {
            Files.createDirectories(parent);
        }
        return path;
    }
}
