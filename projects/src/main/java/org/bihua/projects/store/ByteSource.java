package org.bihua.projects.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads what a {@link ByteSink} wrote. */
final class ByteSource {
    private final ByteBuffer bytes;

    ByteSource(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes);
    }

    /** Reads a whole value, and turns whatever is wrong with it into a message for the user. */
    static <T> T decode(byte[] bytes, Function<ByteSource, T> reader) {
        try {
            return reader.apply(new ByteSource(bytes));
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new ProjectException(ProjectException.Reason.DAMAGED, "A sample in the project is damaged.", e);
        }
    }

    static ProjectException unknownEncoding() {
        return new ProjectException(
                ProjectException.Reason.NEWER_VERSION, "A sample was stored by a newer version of Bihua Studio.");
    }

    int count() {
        return (int) longCount();
    }

    long signed() {
        long value = longCount();
        return (value >>> 1) ^ -(value & 1);
    }

    boolean flag() {
        return count() != 0;
    }

    float real() {
        return bytes.getFloat();
    }

    String text() {
        return new String(bytes(), UTF_8);
    }

    byte[] bytes() {
        byte[] value = new byte[length()];
        bytes.get(value);
        return value;
    }

    <T> List<T> list(Supplier<T> readItem) {
        int length = length();
        List<T> items = new ArrayList<>(length);
        for (int i = 0; i < length; i++) {
            items.add(readItem.get());
        }
        return items;
    }

    /** The number of items that follow. Each takes a byte at least, so damage cannot ask for a huge array. */
    int length() {
        long length = longCount();
        if (length < 0 || length > bytes.remaining()) {
            throw new BufferUnderflowException();
        }
        return (int) length;
    }

    private long longCount() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes.get();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }
}
