package org.bihua.engine.train;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;

/** A small, fair draw of the features of each class. Those of a glyph that is not drawn are never worked out. */
final class FoldBank {
    private static final int BATCH = 256;

    private final int perClass;
    private final Map<String, Shelf> shelves = new LinkedHashMap<>();
    private final List<Drawn> waiting = new ArrayList<>();
    private final Random random = new Random(0);

    FoldBank(int perClass) {
        this.perClass = perClass;
    }

    void offer(String label, Supplier<float[]> features) {
        Shelf shelf = shelves.computeIfAbsent(label, key -> new Shelf(perClass));
        int place = shelf.offered < perClass ? shelf.offered : random.nextInt(shelf.offered + 1);
        shelf.offered++;
        if (place < perClass) {
            waiting.add(new Drawn(shelf, place, features));
        }
        if (waiting.size() >= BATCH) {
            settle();
        }
    }

    /** Works out the waiting features on all cores, and lets go of their samples. */
    void settle() {
        List<byte[]> packed = waiting.parallelStream()
                .map(drawn -> SampleBank.packed(drawn.features().get()))
                .toList();
        for (int i = 0; i < packed.size(); i++) {
            waiting.get(i).shelf().kept[waiting.get(i).place()] = packed.get(i);
        }
        waiting.clear();
    }

    Set<String> labels() {
        return shelves.keySet();
    }

    void addTo(SampleBank bank) {
        settle();
        shelves.forEach((label, shelf) -> {
            for (int place = 0; place < Math.min(perClass, shelf.offered); place++) {
                bank.add(label, shelf.kept[place]);
            }
        });
    }

    private static final class Shelf {
        private final byte[][] kept;
        private int offered;

        Shelf(int places) {
            kept = new byte[places][];
        }
    }

    private record Drawn(Shelf shelf, int place, Supplier<float[]> features) {}
}
