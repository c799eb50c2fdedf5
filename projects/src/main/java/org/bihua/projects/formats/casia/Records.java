package org.bihua.projects.formats.casia;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Limits;
import org.bihua.projects.formats.input.Refusal;

/** A little-endian file, read record by record so that a fault can be given its place. */
final class Records implements Closeable {
    private final InputStream in;
    private final long size;
    private long position;

    /** Reads a part of the file. */
    @FunctionalInterface
    interface Part<T> {
        T read() throws IOException;
    }

    Records(InputFile file) throws IOException {
        in = new BufferedInputStream(file.open());
        size = file.size();
    }

    /** Reads one record, which is counted from 0. */
    <T> T record(long index, Part<T> part) throws Refusal {
        long start = position;
        try {
            return part.read();
        } catch (IOException e) {
            throw Refusal.inRecord(index, start, e);
        }
    }

    boolean hasMore() throws IOException {
        in.mark(1);
        boolean more = in.read() >= 0;
        in.reset();
        return more;
    }

    long position() {
        return position;
    }

    int u16() throws IOException {
        return Short.toUnsignedInt(buffer(Short.BYTES).getShort());
    }

    int i32() throws IOException {
        return buffer(Integer.BYTES).getInt();
    }

    long u32() throws IOException {
        return Integer.toUnsignedLong(i32());
    }

    ByteBuffer buffer(long count) throws IOException {
        return ByteBuffer.wrap(bytes(count)).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A count that the file cannot hold is refused before any memory is taken for it. */
    byte[] bytes(long count) throws IOException {
        byte[] bytes = new byte[count <= Math.min(size - position, Limits.IMAGE_MEGABYTES << 20) ? (int) count : 0];
        if (in.readNBytes(bytes, 0, bytes.length) < count) {
            throw new IOException("the file is cut short");
        }
        position += count;
        return bytes;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
