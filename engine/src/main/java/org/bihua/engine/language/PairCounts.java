package org.bihua.engine.language;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;

/** How often each label follows another in a user's text. Lines can be taken out again. For one thread. */
final class PairCounts {
    /** What the first label of a line follows. */
    static final String START = "";

    private final Map<String, Map<String, Integer>> rows = new HashMap<>();

    /** Counts a line so many times; a negative number takes it out. */
    void add(List<String> labels, int times) {
        String previous = START;
        for (String label : labels) {
            add(previous, label, times);
            previous = label;
        }
    }

    void add(PairCounts other) {
        other.rows.forEach((previous, row) -> row.forEach((label, count) -> add(previous, label, count)));
    }

    private void add(String previous, String label, int times) {
        Map<String, Integer> row = rows.computeIfAbsent(previous, key -> new HashMap<>());
        if (row.merge(label, times, Integer::sum) <= 0) {
            row.remove(label);
        }
        if (row.isEmpty()) {
            rows.remove(previous);
        }
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /** In a fixed order, whatever the order of counting. */
    Map<String, Map<String, Integer>> rows() {
        Map<String, Map<String, Integer>> sorted = new TreeMap<>();
        rows.forEach((previous, row) -> sorted.put(previous, new TreeMap<>(row)));
        return sorted;
    }

    static PairCounts read(BinaryInput in) throws IOException {
        PairCounts counts = new PairCounts();
        for (int rowsLeft = in.readInt(); rowsLeft > 0; rowsLeft--) {
            String previous = in.readUTF();
            for (int left = in.readInt(); left > 0; left--) {
                counts.add(previous, in.readUTF(), in.readInt());
            }
        }
        return counts;
    }

    void write(BinaryOutput out) throws IOException {
        out.writeList(rows().entrySet(), (row, rowOut) -> {
            rowOut.writeUTF(row.getKey());
            rowOut.writeList(row.getValue().entrySet(), (pair, pairOut) -> {
                pairOut.writeUTF(pair.getKey());
                pairOut.writeInt(pair.getValue());
            });
        });
    }
}
