package org.bihua.studio.ui;

import java.util.LinkedHashMap;
import java.util.Map;

/** Maps that forget. */
public final class Caches {
    private Caches() {}

    /** A map of the entries that were used last. */
    public static <K, V> Map<K, V> keeping(int capacity) {
        return new LinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
                return size() > capacity;
            }
        };
    }
}
