package org.bihua.studio.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Remembers where things stood, so that a list which is read again does not shuffle under the user's hand. */
final class Order<K> {
    private final Map<K, Integer> places = new HashMap<>();
    private int front;
    private int back;

    boolean knows(K key) {
        return places.containsKey(key);
    }

    Stream<K> known() {
        return places.keySet().stream();
    }

    /** The items in their remembered order. Any that are new go last, as they come, and keep that place. */
    <T> List<T> arrange(List<T> items, Function<T, K> keyOf) {
        return items.stream()
                .map(item -> Map.entry(places.computeIfAbsent(keyOf.apply(item), fresh -> back++), item))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Moves these in front of all the others. */
    void lead(List<K> keys) {
        for (int i = keys.size() - 1; i >= 0; i--) {
            places.put(keys.get(i), --front);
        }
    }
}
