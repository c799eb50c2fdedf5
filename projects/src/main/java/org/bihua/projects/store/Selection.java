package org.bihua.projects.store;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.bihua.projects.store.IndexBlock.Field;

/** The samples that matched a query, in its order, at four bytes each. Later changes do not reach it. */
final class Selection {
    private static final int ROW_MASK = (1 << IndexBlock.BITS) - 1;
    private static final int DIGIT_BITS = 16;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private final List<IndexBlock> blocks;

    /** The place of each sample's block, above its row in that block. */
    private final int[] addresses;

    Selection(QueueQuery query, List<IndexBlock> blocks, BitSet shownIntakes) {
        this.blocks = blocks;
        int[] found = new int[blocks.size() << IndexBlock.BITS];
        int size = 0;
        for (int place = 0; place < blocks.size(); place++) {
            size = collect(new Filter(query, blocks.get(place), shownIntakes::get), place, found, size);
        }
        found = Arrays.copyOf(found, size);
        this.addresses = query.order() == QueueQuery.Order.IMPORTED ? found : doubtfulFirst(found);
    }

    int size() {
        return addresses.length;
    }

    long id(int place) {
        return blockAt(addresses[place]).id(addresses[place] & ROW_MASK);
    }

    float certainty(int place) {
        return blockAt(addresses[place]).certainty(addresses[place] & ROW_MASK);
    }

    String text(Field field, int place) {
        return blockAt(addresses[place]).text(field, addresses[place] & ROW_MASK);
    }

    List<GlyphFacts> glyphs(int place) {
        return blockAt(addresses[place]).glyphs(addresses[place] & ROW_MASK);
    }

    private int collect(Filter filter, int block, int[] found, int size) {
        int end = size;
        for (int row = 0, rows = blocks.get(block).size(); row < rows; row++) {
            if (filter.admits(row)) {
                found[end++] = block << IndexBlock.BITS | row;
            }
        }
        return end;
    }

    /** A radix sort: it takes time in proportion to the samples, and leaves equal ones in the order of import. */
    private int[] doubtfulFirst(int[] found) {
        // Floats that are not negative are in the order of their bits.
        int[] keys = new int[found.length];
        Arrays.setAll(keys, each -> blockAt(found[each]).get(Field.CERTAINTY, found[each] & ROW_MASK));
        int[] byLowDigit = sortedByDigit(found, keys, 0);
        return sortedByDigit(byLowDigit, sortedByDigit(keys, keys, 0), DIGIT_BITS);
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

    private IndexBlock blockAt(int address) {
        return blocks.get(address >>> IndexBlock.BITS);
    }
}
