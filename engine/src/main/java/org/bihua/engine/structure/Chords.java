package org.bihua.engine.structure;

/** A chain's segments, alone and merged with the one or two before them. */
final class Chords {
    private static final int MOST_MERGED = 3;

    private final Chord[][] byEnd;

    Chords(Chain chain) {
        byEnd = new Chord[chain.size()][];
        for (int end = 0; end < chain.size(); end++) {
            byEnd[end] = new Chord[Math.min(MOST_MERGED, end + 1)];
            Segment last = chain.get(end);
            float path = Float.MIN_NORMAL;
            float lifted = 0;
            for (int merged = 0; merged < byEnd[end].length; merged++) {
                Segment first = chain.get(end - merged);
                path += first.length();
                lifted += first.virtual() ? first.length() : 0;
                float dx = last.x1() - first.x0();
                float dy = last.y1() - first.y0();
                float length = Segment.norm(dx, dy);
                byEnd[end][merged] = new Chord(
                        first.x0() + dx / 2, first.y0() + dy / 2, dx, dy, length, path - length, lifted / path);
            }
        }
    }

    int size() {
        return byEnd.length;
    }

    /** The chords that end with a segment: itself first, then ever longer merges. */
    Chord[] endingAt(int segment) {
        return byEnd[segment];
    }

    /**
     * The straight line across some segments, with its middle at x and y.
     *
     * @param detour how much longer the segments are
     * @param lifted the share of their length that is virtual
     */
    record Chord(float x, float y, float dx, float dy, float length, float detour, float lifted) {}
}
