package org.bihua.projects.store;

/** Numbers, packed as their distances from the least, in as few bytes each as the greatest needs. */
final class Column {
    private final long least;
    private final int width;
    private final byte[] bytes;

    private Column(long least, int width, byte[] bytes) {
        this.least = least;
        this.width = width;
        this.bytes = bytes;
    }

    static Column of(long[] values) {
        long least = values.length == 0 ? 0 : values[0];
        for (long value : values) {
            least = Math.min(least, value);
        }
        long bits = 0;
        for (long value : values) {
            bits |= value - least;
        }
        int width = Long.BYTES - Long.numberOfLeadingZeros(bits) / Byte.SIZE;
        byte[] bytes = new byte[width * values.length];
        for (int row = 0, at = 0; row < values.length; row++) {
            for (int place = width - 1; place >= 0; place--) {
                bytes[at++] = (byte) ((values[row] - least) >>> (place * Byte.SIZE));
            }
        }
        return new Column(least, width, bytes);
    }

    static Column read(ByteSource in) {
        return new Column(in.signed(), in.count(), in.bytes());
    }

    void write(ByteSink out) {
        out.signed(least).count(width).bytes(bytes);
    }

    long get(int row) {
        return least
                + switch (width) {
                    case 0 -> 0;
                    case 1 -> bytes[row] & 0xFF;
                    case 2 -> (bytes[2 * row] & 0xFF) << Byte.SIZE | (bytes[2 * row + 1] & 0xFF);
                    default -> distanceAt(row);
                };
    }

    private long distanceAt(int row) {
        long distance = 0;
        for (int at = row * width, end = at + width; at < end; at++) {
            distance = distance << Byte.SIZE | (bytes[at] & 0xFF);
        }
        return distance;
    }
}
