package org.bihua.engine.image;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A thin, nearly straight mark: a rule, or a stroke that looks like one.
 *
 * @param from where it begins along its axis
 * @param centres where it lies across the axis, at each step from there
 * @param grey the usual grey of its middle
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and compared by identity.
record Track(Axis axis, int from, float[] centres, int thickness, int grey) {
    /** Darker than the rule by this factor, a pixel is ink that was written along it. */
    private static final double DARKER = 1.7;

    /** The thickest that a mark of some usual thickness gets by chance. */
    static int tolerated(double thickness) {
        return (int) (thickness + Math.max(1.5, 0.4 * thickness));
    }

    int length() {
        return centres.length;
    }

    int to() {
        return from + length();
    }

    double slope() {
        return (centres[length() - 1] - centres[0]) / length();
    }

    /** Where it lies across the axis; beyond its ends, where it would. */
    double centreAt(int along) {
        int step = Math.max(0, Math.min(length() - 1, along - from));
        return centres[step] + slope() * (along - from - step);
    }

    /** One of its ends, and the places past it where a stroke may be hiding it. */
    IntStream beyond(int end, int direction) {
        return IntStream.iterate(
                        end,
                        along -> along >= 0 && along < axis.length() && axis.sliceAt(along, centreAt(along), 0) != null,
                        along -> along + direction)
                .limit(length());
    }

    /** How far it strays from the straight line between its ends. */
    double bend() {
        double slope = slope();
        return IntStream.range(0, length())
                .mapToDouble(i -> Math.abs(centres[i] - centres[0] - slope * i))
                .max()
                .orElse(0);
    }

    /** Whether it passes within {@code slack} pixels of a place. */
    boolean passes(double along, double across, double slack) {
        int step = (int) Math.max(0, Math.min(length() - 1, along - from));
        return Math.abs(from + step - along) <= slack && Math.abs(centres[step] - across) <= slack + thickness / 2.0;
    }

    /** Whether a blob lies wholly between its ends, and no farther to the side than {@code reach}. */
    boolean runsPast(Blob blob, double reach) {
        return axis.isVertical()
                ? runsPast(blob.top(), blob.bottom(), (blob.left() + blob.right()) / 2.0, reach)
                : runsPast(blob.left(), blob.right(), (blob.top() + blob.bottom()) / 2.0, reach);
    }

    private boolean runsPast(int start, int end, double across, double reach) {
        return start >= from && end <= to() && Math.abs(across - centreAt(start)) <= reach;
    }

    /** Marks the pixels that it covers, and those next to them, except where darker ink lies on it. */
    void cover(BitSet band, double paper) {
        int reach = tolerated(thickness) / 2 + 1;
        for (int step = 0; step < length(); step++) {
            if (isWrittenOver(step, paper)) {
                continue;
            }
            int centre = Math.round(centres[step]);
            for (int across = Math.max(0, centre - reach);
                    across <= Math.min(axis.breadth() - 1, centre + reach);
                    across++) {
                band.set(axis.pixel(from + step, across));
            }
        }
    }

    /** Erases it except where a stroke meets it. What is in {@code gone} was another rule, and is no stroke. */
    void erase(BitSet ink, BitSet gone, double paper) {
        BitSet kept = new BitSet();
        int last = -length();
        for (int step = 0; step < length(); step++) {
            if (pixelsAt(step, gone).count() > tolerated(thickness) || isWrittenOver(step, paper)) {
                // A slanting stroke goes in and comes out at different places: keep the bridge between them.
                kept.set(step - last <= thickness ? last : step, step + 1);
                last = step;
            }
        }
        for (int step = kept.nextClearBit(0); step < length(); step = kept.nextClearBit(step + 1)) {
            pixelsAt(step, gone).forEach(pixel -> {
                ink.clear(pixel);
                gone.set(pixel);
            });
        }
    }

    private boolean isWrittenOver(int step, double paper) {
        int centre = Math.max(0, Math.min(axis.breadth() - 1, Math.round(centres[step])));
        return paper - axis.grey(from + step, centre) > DARKER * (paper - grey);
    }

    private IntStream pixelsAt(int step, BitSet gone) {
        Axis.Slice slice = axis.sliceAt(from + step, centres[step], tolerated(thickness) + 1);
        return slice == null
                ? IntStream.empty()
                : IntStream.range(slice.from(), slice.to())
                        .map(across -> axis.pixel(from + step, across))
                        .filter(pixel -> !gone.get(pixel));
    }
}
