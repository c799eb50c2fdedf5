package org.bihua.projects.datasets;

import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.Map;

/**
 * The counts of a data set and the sum of its samples' fingerprints. A sum has no order, and one version's follows from
 * another's by the samples that differ.
 */
final class Tally {
    private static final int WORDS = 4;

    /** The sum, word by word, and then the samples and the glyphs of each split. */
    private final long[] numbers = new long[WORDS + 2 * Split.values().length];

    static Tally of(byte[] stored) {
        Tally tally = new Tally();
        ByteBuffer.wrap(stored).asLongBuffer().get(tally.numbers);
        return tally;
    }

    byte[] toBytes() {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * numbers.length);
        bytes.asLongBuffer().put(numbers);
        return bytes.array();
    }

    void apply(Change change) {
        change.before().ifPresent(member -> add(member, -1));
        change.after().ifPresent(member -> add(member, 1));
    }

    private void add(Member member, int times) {
        int glyphs = member.confirmed();
        if (glyphs > 0) {
            ByteBuffer print = ByteBuffer.wrap(Fingerprint.of(member));
            for (int word = 0; word < WORDS; word++) {
                numbers[word] += times * print.getLong();
            }
            numbers[placeOf(member.split())] += times;
            numbers[placeOf(member.split()) + 1] += (long) times * glyphs;
        }
    }

    Census census() {
        Map<Split, Count> counts = new EnumMap<>(Split.class);
        for (Split split : Split.values()) {
            counts.put(split, new Count(numbers[placeOf(split)], numbers[placeOf(split) + 1]));
        }
        return new Census(counts);
    }

    private static int placeOf(Split split) {
        return WORDS
                + switch (split) {
                    case TRAIN -> 0;
                    case VALIDATION -> 2;
                    case TEST -> 4;
                };
    }
}
