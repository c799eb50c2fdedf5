package org.bihua.projects.datasets;

import java.util.Map;

/** How much confirmed work each split holds. */
public record Census(Map<Split, Count> counts) {
    public Census {
        counts = Map.copyOf(counts);
    }

    public Count of(Split split) {
        return counts.getOrDefault(split, Count.NONE);
    }

    public Count total() {
        return counts.values().stream().reduce(Count.NONE, Count::plus);
    }
}
