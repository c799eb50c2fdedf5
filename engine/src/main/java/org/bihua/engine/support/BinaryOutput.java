package org.bihua.engine.support;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;

/** Writes the values that models and reference data are made of. {@link BinaryInput} reads them back. */
@Internal
public final class BinaryOutput extends DataOutputStream {

    BinaryOutput(OutputStream out) {
        super(out);
    }

    public void writeBytes(byte[] values) throws IOException {
        writeInt(values.length);
        write(values);
    }

    public void writeFloats(float[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES);
        bytes.asFloatBuffer().put(values);
        writeBytes(bytes.array());
    }

    public void writeMatrix(float[][] rows) throws IOException {
        writeList(Arrays.asList(rows), (row, out) -> out.writeFloats(row));
    }

    public <T> void writeList(Collection<T> items, Writer<T> writer) throws IOException {
        writeInt(items.size());
        for (T item : items) {
            writer.write(item, this);
        }
    }

    /** Writes one value. */
    @FunctionalInterface
    public interface Writer<T> {
        void write(T value, BinaryOutput out) throws IOException;
    }
}
