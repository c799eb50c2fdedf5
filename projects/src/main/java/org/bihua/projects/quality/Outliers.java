package org.bihua.projects.quality;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bihua.engine.Models;
import org.bihua.engine.audit.Oddness;
import org.bihua.engine.audit.Specimen;

/**
 * Orders glyphs with those that are least like their label first. Each method returns the items that it is given, and
 * calls {@code read} once for each, from several threads.
 */
public final class Outliers {
    private final Supplier<Models> models;

    public Outliers(Supplier<Models> models) {
        this.models = models;
    }

    /** For whole glyphs. They may be of several characters and both media: each is judged against its own label. */
    public <T> List<T> ofCharacter(List<T> items, Function<T, Specimen> read) {
        return ordered(items, read, Oddness::ofCharacters);
    }

    /** For the ink of a sub-structure, cut from glyphs of any characters and labelled with its name. */
    public <T> List<T> ofPart(List<T> items, Function<T, Specimen> read) {
        return ordered(items, read, Oddness::ofParts);
    }

    private <T> List<T> ordered(
            List<T> items, Function<T, Specimen> read, BiFunction<Models, List<Specimen>, double[]> oddness) {
        double[] scores =
                oddness.apply(models.get(), items.parallelStream().map(read).toList());
        return IntStream.range(0, items.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -scores[index]))
                .map(items::get)
                .toList();
    }
}
