package org.bihua.projects.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;

/** Builds a stored value from variable-length numbers. {@link ByteSource} reads it back. */
final class ByteSink {
    private byte[] bytes = new byte[256];
    private int size;

    /** Writes a number that is not negative, seven bits a byte, lowest first. */
    ByteSink count(long value) {
        makeRoom(10);
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            bytes[size++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[size++] = (byte) rest;
        return this;
    }

    /** Writes a number of either sign, in few bytes if it is near zero. */
    ByteSink signed(long value) {
        return count((value << 1) ^ (value >> 63));
    }

    ByteSink flag(boolean value) {
        return count(value ? 1 : 0);
    }

    ByteSink real(float value) {
        makeRoom(Float.BYTES);
        ByteBuffer.wrap(bytes).putFloat(size, value);
        size += Float.BYTES;
        return this;
    }

    ByteSink text(String value) {
        return bytes(value.getBytes(UTF_8));
    }

    ByteSink bytes(byte[] value) {
        count(value.length);
        makeRoom(value.length);
        System.arraycopy(value, 0, bytes, size, value.length);
        size += value.length;
        return this;
    }

    <T> ByteSink list(Collection<T> items, Consumer<T> writeItem) {
        count(items.size());
        items.forEach(writeItem);
        return this;
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
        }
    }
}
