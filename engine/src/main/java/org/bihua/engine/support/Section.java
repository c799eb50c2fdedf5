package org.bihua.engine.support;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/**
 * A value and its packed bytes, of which each is made from the other when it is first needed. So a part of a file that
 * is never used is never unpacked, and one that has not changed is written back as it was read.
 */
@Internal
public final class Section<T> {
    private static final int BUFFER = 1 << 16;

    private final Supplier<T> value;
    private final Supplier<byte[]> bytes;

    private Section(Supplier<T> value, Supplier<byte[]> bytes) {
        this.value = value;
        this.bytes = bytes;
    }

    public static <T> Section<T> of(Supplier<T> maker, BinaryOutput.Writer<T> writer) {
        Lazy<T> value = new Lazy<>(maker);
        return new Section<>(value, new Lazy<>(() -> pack(value.get(), writer)));
    }

    /** If the bytes make no sense, {@link #value()} throws an {@code UncheckedIOException} with the complaint. */
    public static <T> Section<T> packed(byte[] bytes, BinaryInput.Reader<T> reader, String complaint) {
        return new Section<>(new Lazy<>(() -> unpack(bytes, reader, complaint)), () -> bytes);
    }

    public T value() {
        return value.get();
    }

    public byte[] bytes() {
        return bytes.get();
    }

    private static <T> byte[] pack(T value, BinaryOutput.Writer<T> writer) {
        // Rounded numbers seldom repeat in runs, so the search for runs takes ten times as long and saves nothing.
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        deflater.setStrategy(Deflater.HUFFMAN_ONLY);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (BinaryOutput out = new BinaryOutput(
                new BufferedOutputStream(new DeflaterOutputStream(packed, deflater, BUFFER), BUFFER))) {
            writer.write(value, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    private static <T> T unpack(byte[] bytes, BinaryInput.Reader<T> reader, String complaint) {
        Inflater inflater = new Inflater(true);
        try (BinaryInput in = new BinaryInput(new BufferedInputStream(
                new InflaterInputStream(new ByteArrayInputStream(bytes), inflater, BUFFER), BUFFER))) {
            return reader.read(in);
        } catch (IOException | RuntimeException e) {
            throw new UncheckedIOException(complaint, new IOException(complaint, e));
        } finally {
            inflater.end();
        }
    }
}
