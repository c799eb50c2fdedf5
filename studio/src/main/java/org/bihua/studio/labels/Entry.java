package org.bihua.studio.labels;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.engine.reference.Decompositions;

/**
 * A character that was found.
 *
 * @param about its readings, components and number, which tell it apart even where no font has it
 */
record Entry(String label, String about) {
    static Entry of(String label) {
        return new Entry(
                label,
                Stream.of(
                                String.join(", ", Pinyin.readingsOf(label)),
                                String.join(" + ", Decompositions.shipped().of(label)),
                                CodePoints.of(label))
                        .filter(fact -> !fact.isEmpty())
                        .collect(Collectors.joining("  ·  ")));
    }
}
