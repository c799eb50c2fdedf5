package org.bihua.projects.store;

import java.util.UUID;

/**
 * Finds a sample by its content key, in about 32 bytes of memory a sample. A database index would not do: keys come in
 * random order, so each batch of an import would write all its pages again. It holds half of each key and never
 * forgets, so a hit must be checked against the table.
 */
final class ContentIndex {
    static final long ABSENT = 0;

    private long[] keys = new long[1024];
    private long[] ids = new long[keys.length];
    private int size;

    synchronized long find(UUID key) {
        return ids[slotOf(key.getMostSignificantBits())];
    }

    synchronized void put(UUID key, long id) {
        if (size > keys.length / 4 * 3) {
            grow();
        }
        insert(key.getMostSignificantBits(), id);
    }

    private void insert(long key, long id) {
        int slot = slotOf(key);
        size += ids[slot] == ABSENT ? 1 : 0;
        keys[slot] = key;
        ids[slot] = id;
    }

    private int slotOf(long key) {
        int mask = keys.length - 1;
        int slot = (int) key & mask;
        while (ids[slot] != ABSENT && keys[slot] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] oldKeys = keys;
        long[] oldIds = ids;
        keys = new long[2 * oldKeys.length];
        ids = new long[keys.length];
        size = 0;
        for (int slot = 0; slot < oldKeys.length; slot++) {
            if (oldIds[slot] != ABSENT) {
                insert(oldKeys[slot], oldIds[slot]);
            }
        }
    }
}
