package org.bihua.projects.exports;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Counts what an export cannot carry. */
final class Losses {
    private static final int EXAMPLES = 5;

    private final Map<Loss.Kind, Long> counts = new EnumMap<>(Loss.Kind.class);
    private final Map<Loss.Kind, Set<String>> examples = new EnumMap<>(Loss.Kind.class);

    void add(Loss.Kind kind, long count) {
        if (count > 0) {
            counts.merge(kind, count, Long::sum);
        }
    }

    void addOne(Loss.Kind kind, String example) {
        add(kind, 1);
        Set<String> seen = examples.computeIfAbsent(kind, absent -> new LinkedHashSet<>());
        if (seen.size() < EXAMPLES && !example.isEmpty()) {
            seen.add(example);
        }
    }

    List<Loss> list() {
        return counts.entrySet().stream()
                .map(each -> new Loss(
                        each.getKey(), each.getValue(), List.copyOf(examples.getOrDefault(each.getKey(), Set.of()))))
                .toList();
    }
}
