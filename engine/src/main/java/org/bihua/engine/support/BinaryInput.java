package org.bihua.engine.support;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Reads what {@link BinaryOutput} wrote. */
@Internal
public final class BinaryInput extends DataInputStream {
    BinaryInput(InputStream in) {
        super(in);
    }

    public byte[] readBytes() throws IOException {
        int length = readInt();
        byte[] values = readNBytes(length);
        if (values.length < length) {
            throw new EOFException();
        }
        return values;
    }

    public float[] readFloats() throws IOException {
        byte[] bytes = readBytes();
        float[] values = new float[bytes.length / Float.BYTES];
        ByteBuffer.wrap(bytes).asFloatBuffer().get(values);
        return values;
    }

    public float[][] readMatrix() throws IOException {
        return readList(BinaryInput::readFloats).toArray(float[][]::new);
    }

    public <T> List<T> readList(Reader<T> reader) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = readInt(); left > 0; left--) {
            items.add(reader.read(this));
        }
        return items;
    }

    /** Reads one value. */
    @FunctionalInterface
    public interface Reader<T> {
        T read(BinaryInput in) throws IOException;
    }
}
