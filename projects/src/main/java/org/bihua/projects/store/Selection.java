package org.bihua.projects.store;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bihua.projects.store.IndexBlock.Field;

/**
 * The samples that matched a query, in its order, at four bytes each. It never changes. A sample's address is the place
 * of its block above its row in that block, so addresses are in the order of import.
 */
final class Selection {
    private static final int ROW_MASK = (1 << IndexBlock.BITS) - 1;
    private static final int DIGIT_BITS = 16;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private final QueueQuery query;
    private final BitSet shownIntakes;
    private final IndexBlock[] blocks;
    private final int[] addresses;

    /** Of no block yet. */
    Selection(QueueQuery query, BitSet shownIntakes) {
        this(query, shownIntakes, new IndexBlock[0], new int[0]);
    }

    private Selection(QueueQuery query, BitSet shownIntakes, IndexBlock[] blocks, int[] addresses) {
        this.query = query;
        this.shownIntakes = shownIntakes;
        this.blocks = blocks;
        this.addresses = addresses;
    }

    boolean answers(QueueQuery other, BitSet shown) {
        return query.equals(other) && shownIntakes.equals(shown);
    }

    /** The answer for these blocks. Only those that differ from this one's are gone through. */
    Selection in(IndexBlock[] newer) {
        if (Arrays.equals(blocks, newer)) {
            return this;
        }
        boolean[] same = new boolean[Math.max(blocks.length, newer.length)];
        IntStream.Builder found = IntStream.builder();
        for (int place = 0; place < newer.length; place++) {
            same[place] = place < blocks.length && blocks[place].equals(newer[place]);
            if (!same[place]) {
                int first = place << IndexBlock.BITS;
                new Filter(query, newer[place], shownIntakes::get).forEachSample(row -> found.accept(first | row));
            }
        }
        int[] fresh = inOrder(found.build().toArray(), newer);
        return new Selection(query, shownIntakes, newer, merged(within(same), fresh, newer));
    }

    int size() {
        return addresses.length;
    }

    long id(int place) {
        return blockAt(place).id(addresses[place] & ROW_MASK);
    }

    float certainty(int place) {
        return blockAt(place).certainty(addresses[place] & ROW_MASK);
    }

    String text(Field field, int place) {
        return blockAt(place).text(field, addresses[place] & ROW_MASK);
    }

    List<GlyphFacts> glyphs(int place) {
        return blockAt(place).glyphs(addresses[place] & ROW_MASK);
    }

    private IndexBlock blockAt(int place) {
        return blocks[addresses[place] >>> IndexBlock.BITS];
    }

    private int[] within(boolean[] wantedBlocks) {
        int[] kept = new int[addresses.length];
        int size = 0;
        for (int address : addresses) {
            if (wantedBlocks[address >>> IndexBlock.BITS]) {
                kept[size++] = address;
            }
        }
        return Arrays.copyOf(kept, size);
    }

    private int[] merged(int[] many, int[] few, IndexBlock[] in) {
        if (many.length == 0) {
            return few;
        }
        int[] all = new int[many.length + few.length];
        int copied = 0;
        for (int each = 0; each < few.length; each++) {
            int end = firstAfter(rankOf(few[each], in), many, copied, in);
            System.arraycopy(many, copied, all, copied + each, end - copied);
            all[end + each] = few[each];
            copied = end;
        }
        System.arraycopy(many, copied, all, copied + few.length, many.length - copied);
        return all;
    }

    private int firstAfter(long rank, int[] sorted, int from, IndexBlock[] in) {
        int low = from;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (rankOf(sorted[middle], in) < rank) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private long rankOf(int address, IndexBlock[] in) {
        return query.order() == QueueQuery.Order.IMPORTED
                ? address
                : (long) certaintyBitsOf(address, in) << Integer.SIZE | address;
    }

    /** A radix sort: it takes time in proportion to the samples, and leaves equal ones in the order of import. */
    private int[] inOrder(int[] found, IndexBlock[] in) {
        if (query.order() == QueueQuery.Order.IMPORTED) {
            return found;
        }
        int[] keys = new int[found.length];
        Arrays.setAll(keys, each -> certaintyBitsOf(found[each], in));
        return sortedByDigit(sortedByDigit(found, keys, 0), sortedByDigit(keys, keys, 0), DIGIT_BITS);
    }

    /** Floats that are not negative are in the order of their bits. */
    private static int certaintyBitsOf(int address, IndexBlock[] in) {
        return in[address >>> IndexBlock.BITS].get(Field.CERTAINTY, address & ROW_MASK);
    }

    private static int[] sortedByDigit(int[] values, int[] keys, int shift) {
        int[] starts = new int[DIGIT_MASK + 2];
        for (int key : keys) {
            starts[(key >>> shift & DIGIT_MASK) + 1]++;
        }
        for (int digit = 1; digit < starts.length; digit++) {
            starts[digit] += starts[digit - 1];
        }
        int[] sorted = new int[values.length];
        for (int each = 0; each < values.length; each++) {
            sorted[starts[keys[each] >>> shift & DIGIT_MASK]++] = values[each];
        }
        return sorted;
    }
}
