package org.bihua.projects.formats.image;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.Set;
import javax.imageio.stream.ImageInputStream;
import org.bihua.projects.formats.input.Refusal;

/** Each page of a TIFF points to the next. The decoder takes one that is cut off for the end, and says nothing. */
final class TiffChain {
    private static final int BIG_TIFF = 43;
    private static final long ENTRY_BYTES = 12;
    private static final long BIG_ENTRY_BYTES = 20;
    /** As many as there are tags. A damaged count must not overflow. */
    private static final int MAX_ENTRIES = 0xFFFF;

    private TiffChain() {}

    static void requireWhole(ImageInputStream in) throws IOException {
        in.seek(0);
        in.setByteOrder(in.readShort() == ('I' << Byte.SIZE | 'I') ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        boolean big = in.readUnsignedShort() == BIG_TIFF;
        in.skipBytes(big ? Integer.BYTES : 0);
        Set<Long> pages = new HashSet<>();
        long page = big ? in.readLong() : in.readUnsignedInt();
        while (page > 0 && pages.add(page)) {
            try {
                in.seek(page);
                in.skipBytes(
                        big ? (in.readLong() & MAX_ENTRIES) * BIG_ENTRY_BYTES : in.readUnsignedShort() * ENTRY_BYTES);
                page = big ? in.readLong() : in.readUnsignedInt();
            } catch (EOFException e) {
                throw Refusal.inRecord(pages.size() - 1, page, new IOException("the file ends before this page"));
            }
        }
    }
}
