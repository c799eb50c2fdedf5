package org.bihua.engine.support;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;

/** Gzipped binary files, whose checksum tells a damaged one. */
@Internal
public final class BinaryFiles {
    private static final int BUFFER = 1 << 16;
    private static final String SHIPPED = "/org/bihua/engine/data/";

    private BinaryFiles() {}

    /** Reads a file that ships inside the engine's jar. */
    public static <T> T readShipped(String name, BinaryInput.Reader<T> reader) {
        try (InputStream stream = BinaryFiles.class.getResourceAsStream(SHIPPED + name)) {
            if (stream == null) {
                throw new IllegalStateException("the engine was built without " + name);
            }
            return read(stream, reader);
        } catch (IOException e) {
            throw new UncheckedIOException("the engine's " + name + " cannot be read", e);
        }
    }

    public static <T> T read(InputStream stream, BinaryInput.Reader<T> reader) throws IOException {
        try (BinaryInput in = new BinaryInput(new BufferedInputStream(new GZIPInputStream(stream, BUFFER), BUFFER))) {
            T value = reader.read(in);
            // The checksum is only checked at the end of the stream.
            if (in.read() >= 0) {
                throw new ZipException("it goes on after its end");
            }
            return value;
        }
    }

    /** Writes a file that appears whole or not at all. */
    public static <T> void write(Path file, T value, BinaryOutput.Writer<T> writer) throws IOException {
        WholeFile.write(file, stream -> {
            try (BinaryOutput out =
                    new BinaryOutput(new BufferedOutputStream(new GZIPOutputStream(stream, BUFFER), BUFFER))) {
                writer.write(value, out);
            }
        });
    }
}
