package org.bihua.engine.train;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;

/** A fair draw of the features of each class. Those of a glyph that is not drawn are never worked out. */
final class Draw {
    private static final int BATCH = 512;

    private final int mostInAll;
    private final Random random;
    private final Map<String, Shelf> shelves = new LinkedHashMap<>();
    private final List<Drawn> waiting = new ArrayList<>();
    private int perClass;
    private int size;

    /** Once it holds {@code mostInAll}, the largest classes make room for the others. */
    Draw(int perClass, int mostInAll, long seed) {
        this.perClass = perClass;
        this.mostInAll = mostInAll;
        random = new Random(seed);
    }

    void offer(String label, Supplier<float[]> features) {
        Shelf shelf = shelves.computeIfAbsent(label, key -> new Shelf());
        shelf.offered++;
        int place = shelf.kept.size() < perClass ? shelf.kept.size() : random.nextInt(shelf.offered);
        if (place >= perClass) {
            return;
        }
        if (place == shelf.kept.size()) {
            shelf.kept.add(new byte[0]);
            size++;
        }
        waiting.add(new Drawn(shelf, place, features));
        if (waiting.size() >= BATCH) {
            settle();
        }
    }

    Set<String> labels() {
        return shelves.keySet();
    }

    /** Adds what was drawn, and tells the bank how many glyphs that stands for. */
    void addTo(SampleBank bank) {
        settle();
        shelves.forEach((label, shelf) -> bank.add(label, shelf.kept, shelf.offered));
    }

    /** Works out the waiting features on all cores, and lets go of their samples. */
    private void settle() {
        List<byte[]> packed = waiting.parallelStream()
                .map(drawn -> SampleBank.packed(drawn.features().get()))
                .toList();
        for (int i = 0; i < packed.size(); i++) {
            waiting.get(i).shelf().kept.set(waiting.get(i).place(), packed.get(i));
        }
        waiting.clear();
        while (size > mostInAll && perClass > 1) {
            lowerShelves();
        }
    }

    private void lowerShelves() {
        perClass--;
        for (Shelf shelf : shelves.values()) {
            if (shelf.kept.size() > perClass) {
                shelf.kept.remove(random.nextInt(shelf.kept.size()));
                size--;
            }
        }
    }

    private static final class Shelf {
        private final List<byte[]> kept = new ArrayList<>();
        private int offered;
    }

    private record Drawn(Shelf shelf, int place, Supplier<float[]> features) {}
}
