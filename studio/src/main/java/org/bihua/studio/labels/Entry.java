package org.bihua.studio.labels;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.engine.reference.Decompositions;

/**
 * A character that was found.
 *
 * @param about its readings, components and number, which tell it apart even where no font has it
 */
record Entry(String label, List<String> components, String about) {
    static Entry of(String label) {
        List<String> components = Decompositions.shipped().of(label);
        return new Entry(
                label,
                components,
                Stream.of(
                                String.join(", ", Pinyin.readingsOf(label)),
                                String.join(" + ", components),
                                CodePoints.of(label))
                        .filter(fact -> !fact.isEmpty())
                        .collect(Collectors.joining("  ·  ")));
    }
}
