package org.bihua.engine.image;

import org.jspecify.annotations.Nullable;

/** A page seen along its rows or along its columns, so that one piece of code follows rules both ways. */
final class Axis {
    private final Page page;
    private final boolean vertical;
    private final double trace;

    Axis(Page page, boolean vertical) {
        this.page = page;
        this.vertical = vertical;
        trace = page.levels().trace();
    }

    boolean isVertical() {
        return vertical;
    }

    int length() {
        return vertical ? page.height() : page.width();
    }

    int breadth() {
        return vertical ? page.width() : page.height();
    }

    int pixel(int along, int across) {
        return vertical ? along * page.width() + across : across * page.width() + along;
    }

    int grey(int along, int across) {
        return page.image().grey(pixel(along, across));
    }

    boolean isMarked(int along, int across) {
        return across >= 0 && across < breadth() && grey(along, across) < trace;
    }

    /** The cut across the mark at a place or a pixel beside it, followed at most {@code limit} each way. */
    @Nullable
    Slice sliceAt(int along, double across, int limit) {
        int nearest = (int) Math.round(across);
        int next = across > nearest ? nearest + 1 : nearest - 1;
        for (int start : new int[] {nearest, next, 2 * nearest - next}) {
            if (isMarked(along, start)) {
                int from = start;
                int to = start + 1;
                while (start - from < limit && isMarked(along, from - 1)) {
                    from--;
                }
                while (to - start <= limit && isMarked(along, to)) {
                    to++;
                }
                return new Slice(from, to);
            }
        }
        return null;
    }

    /** The pixels {@code from} up to, but not including, {@code to}. */
    record Slice(int from, int to) {
        int thickness() {
            return to - from;
        }

        double centre() {
            return (from + to - 1) / 2.0;
        }
    }
}
