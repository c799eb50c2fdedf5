package org.bihua.projects.teams;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** The values that a {@link TeamFile} is made of. */
final class Fields {
    private Fields() {}

    /** Reads one value. */
    interface Reader<T> {
        T read(In in) throws IOException;
    }

    /** Writes one value. */
    interface Writer<T> {
        void write(T value) throws IOException;
    }

    /** Writes values. */
    static final class Out extends DataOutputStream {
        Out(OutputStream out) {
            super(out);
        }

        void bytes(byte[] value) throws IOException {
            writeInt(value.length);
            write(value);
        }

        void text(String value) throws IOException {
            bytes(value.getBytes(UTF_8));
        }

        void id(UUID value) throws IOException {
            writeLong(value.getMostSignificantBits());
            writeLong(value.getLeastSignificantBits());
        }

        void time(Instant value) throws IOException {
            writeLong(value.toEpochMilli());
        }

        <T> void list(Collection<T> items, Writer<T> writer) throws IOException {
            writeInt(items.size());
            for (T item : items) {
                writer.write(item);
            }
        }
    }

    /** Reads them back. No length is trusted with memory before its bytes have come. */
    static final class In extends DataInputStream {
        In(InputStream in) {
            super(in);
        }

        byte[] bytes() throws IOException {
            int length = readInt();
            byte[] value = readNBytes(length);
            if (value.length < length) {
                throw new EOFException();
            }
            return value;
        }

        String text() throws IOException {
            return new String(bytes(), UTF_8);
        }

        UUID id() throws IOException {
            return new UUID(readLong(), readLong());
        }

        Instant time() throws IOException {
            return Instant.ofEpochMilli(readLong());
        }

        <T> List<T> list(Reader<T> reader) throws IOException {
            List<T> items = new ArrayList<>();
            for (int left = readInt(); left > 0; left--) {
                items.add(reader.read(this));
            }
            return items;
        }
    }
}
