package org.bihua.engine.structure;

/** Counts the matching done for one glyph. */
final class Work {
    private long comparisons;
    private int candidates;

    /** Notes that segments of the input were compared with segments of a template this many times. */
    void add(long count) {
        comparisons += count;
    }

    /** Notes that a candidate, or its remainder, was matched by relaxation. */
    void addCandidate() {
        candidates++;
    }

    int candidates() {
        return candidates;
    }

    long comparisons() {
        return comparisons;
    }
}
