package org.bihua.projects.formats.casia;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Ink;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.spi.SampleFormat;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.formats.truth.Truths;
import org.jspecify.annotations.Nullable;

/** CASIA's {@code .pot}: one writer's single characters as ink. The layout is in docs/formats.md. */
public final class Pot implements SampleFormat {
    private static final Charset GBK = Charset.forName("GBK");
    /** The length, the tag, the stroke count and the end mark. */
    private static final int MIN_RECORD = 12;

    private static final int MAX_RECORD = 0xFFFF;
    /** The points (-1, 0) and (-1, -1), each read as one little-endian int. */
    private static final int STROKE_END = 0x0000FFFF;

    private static final int RECORD_END = 0xFFFFFFFF;

    @Override
    public String name() {
        return "CASIA .pot";
    }

    @Override
    public boolean recognises(Head head) {
        ByteBuffer bytes = head.bytes().order(ByteOrder.LITTLE_ENDIAN);
        int length = bytes.limit() < MIN_RECORD ? 0 : Short.toUnsignedInt(bytes.getShort(0));
        return length > MIN_RECORD
                && length <= bytes.limit()
                && bytes.getInt(length - 8) == STROKE_END
                && bytes.getInt(length - 4) == RECORD_END;
    }

    @Override
    public List<String> suffixes() {
        return List.of(".pot");
    }

    @Override
    public void read(InputFile file, Consumer<Content> samples) throws IOException {
        String writer = Casia.writerOf(file);
        byte[] buffer = new byte[MAX_RECORD];
        float[] points = new float[MAX_RECORD / 2];
        boolean labelled = !isMasked(file, buffer);
        try (InputStream in = new BufferedInputStream(file.open(), MAX_RECORD)) {
            long offset = 0;
            for (int index = 0; ; index++) {
                try {
                    ByteBuffer record = next(in, buffer);
                    if (record == null) {
                        return;
                    }
                    samples.accept(
                            parse(record, points, writer, index, labelled).at(offset, file.size()));
                    offset += record.limit();
                } catch (IOException e) {
                    throw Refusal.inRecord(index, offset, e);
                }
            }
        }
    }

    /** The format has no way to leave a label out, so a file without labels has a question mark in every record. */
    private static boolean isMasked(InputFile file, byte[] buffer) {
        int marks = 0;
        try (InputStream in = new BufferedInputStream(file.open())) {
            for (ByteBuffer record = next(in, buffer); record != null; record = next(in, buffer)) {
                if (!label(record.getInt(), marks).equals("?")) {
                    return false;
                }
                marks++;
            }
        } catch (IOException damage) {
            // The reading itself reports it, and keeps the records before it.
            return marks > 1;
        }
        return marks > 1;
    }

    /** The next record, read as far as the end of its length; null at the end of the file. */
    private static @Nullable ByteBuffer next(InputStream in, byte[] buffer) throws IOException {
        int count = in.readNBytes(buffer, 0, Short.BYTES);
        if (count == 0) {
            return null;
        }
        ByteBuffer record = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
        int length = count < Short.BYTES ? MIN_RECORD : Short.toUnsignedInt(record.getShort());
        if (length < MIN_RECORD) {
            throw new IOException("its length of " + length + " bytes is too short for a record");
        }
        if (count + in.readNBytes(buffer, count, length - count) < length) {
            throw new IOException("the file is cut short");
        }
        return record.limit(length);
    }

    private static Content parse(ByteBuffer record, float[] points, String writer, int index, boolean labelled)
            throws IOException {
        int tag = record.getInt();
        int strokeCount = Short.toUnsignedInt(record.getShort());
        List<Stroke> strokes = new ArrayList<>();
        int ended = 0;
        int count = 0;
        try {
            for (int point = record.getInt(); point != RECORD_END; point = record.getInt()) {
                if (point != STROKE_END) {
                    points[count++] = (short) point;
                    points[count++] = (short) (point >> Short.SIZE);
                    continue;
                }
                if (count > 0) {
                    strokes.add(Stroke.of(Arrays.copyOf(points, count)));
                }
                ended++;
                count = 0;
            }
        } catch (BufferUnderflowException e) {
            throw new IOException("it has no end mark", e);
        }
        if (ended != strokeCount || count > 0 || record.hasRemaining()) {
            throw new IOException(
                    "its " + ended + " strokes do not agree with its length or its count of " + strokeCount);
        }
        return new Content(
                Ink.of(strokes),
                SampleKind.CHAR,
                writer,
                subject -> labelled ? Truths.ofCharacter(subject.handwriting(), label(tag, index)) : Truth.NONE);
    }

    private static String label(int tag, int index) throws IOException {
        byte high = (byte) (tag >> Byte.SIZE);
        byte low = (byte) tag;
        byte[] code = high == 0 || low == 0 ? new byte[] {(byte) (high | low)} : new byte[] {high, low};
        String label = new String(code, GBK);
        if (label.length() != 1 || label.charAt(0) == '\uFFFD' || label.charAt(0) <= ' ') {
            throw new IOException(
                    String.format("record %d: its label %04X is not a GBK character", index, tag & 0xFFFF));
        }
        return label;
    }
}
