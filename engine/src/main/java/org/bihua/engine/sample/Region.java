package org.bihua.engine.sample;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Some of a sample's ink: an immutable set of its units, held as runs. A unit is a pen point of {@link Ink} or a
 * pixel of a {@link Scan}, so cutting, joining and moving ink are the same set operations in both media.
 */
public final class Region {
    public static final Region EMPTY = new Region(new int[0]);

    /** Strictly ascending; each even entry starts a run and the next entry ends it, exclusively. */
    private final int[] edges;

    private Region(int[] edges) {
        this.edges = edges;
    }

    /** The units {@code from} up to, but not including, {@code to}. */
    public static Region range(int from, int to) {
        return new Builder().add(from, to).build();
    }

    public static Region of(BitSet units) {
        Builder builder = new Builder();
        for (int from = units.nextSetBit(0); from >= 0; ) {
            int to = units.nextClearBit(from);
            builder.add(from, to);
            from = units.nextSetBit(to);
        }
        return builder.build();
    }

    public static Region unionOf(List<Region> regions) {
        if (regions.size() <= 1) {
            return regions.isEmpty() ? EMPTY : regions.get(0);
        }
        int middle = regions.size() / 2;
        return unionOf(regions.subList(0, middle)).union(unionOf(regions.subList(middle, regions.size())));
    }

    public boolean isEmpty() {
        return edges.length == 0;
    }

    /** The number of units. */
    public int size() {
        int size = 0;
        for (int run = 0; run < runCount(); run++) {
            size += runEnd(run) - runStart(run);
        }
        return size;
    }

    public int runCount() {
        return edges.length / 2;
    }

    public int runStart(int run) {
        return edges[2 * run];
    }

    /** The unit after the run's last. */
    public int runEnd(int run) {
        return edges[2 * run + 1];
    }

    /** The lowest unit of a region that is not empty. */
    public int first() {
        return edges[0];
    }

    /** The highest unit of a region that is not empty. */
    public int last() {
        return edges[edges.length - 1] - 1;
    }

    public boolean contains(int unit) {
        int found = Arrays.binarySearch(edges, unit);
        return (found >= 0 ? found : -found) % 2 == 0;
    }

    public boolean intersects(Region other) {
        int mine = 0;
        int theirs = 0;
        while (mine < runCount() && theirs < other.runCount()) {
            if (runEnd(mine) <= other.runStart(theirs)) {
                mine++;
            } else if (other.runEnd(theirs) <= runStart(mine)) {
                theirs++;
            } else {
                return true;
            }
        }
        return false;
    }

    public Region union(Region other) {
        return combine(other, (mine, theirs) -> mine || theirs);
    }

    public Region intersection(Region other) {
        return combine(other, (mine, theirs) -> mine && theirs);
    }

    public Region minus(Region other) {
        return combine(other, (mine, theirs) -> mine && !theirs);
    }

    public Region filter(IntPredicate keep) {
        Builder builder = new Builder();
        forEach(unit -> {
            if (keep.test(unit)) {
                builder.add(unit, unit + 1);
            }
        });
        return builder.build();
    }

    /** Visits the units in ascending order. */
    public void forEach(IntConsumer action) {
        for (int run = 0; run < runCount(); run++) {
            for (int unit = runStart(run); unit < runEnd(run); unit++) {
                action.accept(unit);
            }
        }
    }

    private Region combine(Region other, Membership membership) {
        int[] result = new int[edges.length + other.edges.length];
        int count = 0;
        int mine = 0;
        int theirs = 0;
        while (mine < edges.length || theirs < other.edges.length) {
            long myEdge = mine < edges.length ? edges[mine] : Long.MAX_VALUE;
            long theirEdge = theirs < other.edges.length ? other.edges[theirs] : Long.MAX_VALUE;
            long edge = Math.min(myEdge, theirEdge);
            mine += myEdge == edge ? 1 : 0;
            theirs += theirEdge == edge ? 1 : 0;
            if (membership.holds(mine % 2 == 1, theirs % 2 == 1) != (count % 2 == 1)) {
                result[count++] = (int) edge;
            }
        }
        return new Region(Arrays.copyOf(result, count));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Region region && Arrays.equals(edges, region.edges);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(edges);
    }

    @Override
    public String toString() {
        return isEmpty() ? "Region[]" : "Region[" + size() + " units in " + first() + ".." + last() + "]";
    }

    private interface Membership {
        boolean holds(boolean inMine, boolean inTheirs);
    }

    /** Collects runs in ascending order. */
    public static final class Builder {
        private int[] edges = new int[8];
        private int count;

        /** Adds the units {@code from} up to, but not including, {@code to}. */
        public Builder add(int from, int to) {
            int end = count == 0 ? 0 : edges[count - 1];
            if (from < end || to < from) {
                throw new IllegalArgumentException("the run " + from + ".." + to + " does not follow " + end);
            }
            if (count > 0 && from == end) {
                edges[count - 1] = to;
            } else if (from < to) {
                edges = count < edges.length ? edges : Arrays.copyOf(edges, 2 * count);
                edges[count++] = from;
                edges[count++] = to;
            }
            return this;
        }

        public Region build() {
            return new Region(Arrays.copyOf(edges, count));
        }
    }
}
