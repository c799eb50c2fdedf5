package org.bihua.projects.store;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Spells a value as pieces of a similar one, with new bytes between them. Its first byte tells it from any value. */
final class Delta {
    /** No encoding has this number. */
    private static final int MARK = 0;

    /** The shortest piece that is looked for. */
    private static final int WINDOW = Long.BYTES;

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private Delta() {}

    static boolean is(byte[] stored) {
        return stored.length > 0 && stored[0] == MARK;
    }

    /** The value as a delta from the base, or the value itself if that is no longer. */
    static byte[] of(byte[] value, byte[] base) {
        int[] starts = new int[Integer.highestOneBit(base.length / WINDOW + 1) * 4];
        ByteBuffer baseWindows = ByteBuffer.wrap(base);
        for (int start = base.length / WINDOW * WINDOW - WINDOW; start >= 0; start -= WINDOW) {
            starts[slotOf(baseWindows.getLong(start), starts)] = start;
        }
        ByteSink out = new ByteSink().count(MARK);
        ByteBuffer windows = ByteBuffer.wrap(value);
        int spelt = 0;
        int at = 0;
        while (at + WINDOW <= value.length) {
            int from = starts[slotOf(windows.getLong(at), starts)];
            int differs = Arrays.mismatch(value, at, value.length, base, from, base.length);
            int end = differs < 0 ? value.length : at + differs;
            if (end - at < WINDOW) {
                at++;
                continue;
            }
            while (at > spelt && from > 0 && value[at - 1] == base[from - 1]) {
                at--;
                from--;
            }
            out.bytes(Arrays.copyOfRange(value, spelt, at)).count(end - at).count(from);
            spelt = end;
            at = end;
        }
        byte[] delta = out.bytes(Arrays.copyOfRange(value, spelt, value.length))
                .count(0)
                .toBytes();
        return delta.length < value.length ? delta : value;
    }

    /** The value that {@link #of} was given. */
    static byte[] apply(byte[] stored, byte[] base) {
        return !is(stored)
                ? stored
                : ByteSource.decode(stored, in -> {
                    ByteArrayOutputStream value = new ByteArrayOutputStream(base.length + stored.length);
                    in.count();
                    value.writeBytes(in.bytes());
                    for (int length = in.count(); length != 0; length = in.count()) {
                        value.write(base, in.count(), length);
                        value.writeBytes(in.bytes());
                    }
                    return value.toByteArray();
                });
    }

    private static int slotOf(long window, int[] starts) {
        return (int) ((window * GOLDEN_RATIO) >>> Integer.SIZE) & (starts.length - 1);
    }
}
