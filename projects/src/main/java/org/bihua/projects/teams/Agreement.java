package org.bihua.projects.teams;

import java.util.List;
import java.util.OptionalDouble;
import org.bihua.engine.sample.Region;

/**
 * How far two sides agree, on the glyphs that both have worked on independently.
 *
 * @param labels on the glyphs to which both gave the same ink, and a label
 * @param boundaries on the glyphs of either side: those that the other side has with exactly the same ink
 */
public record Agreement(Rate labels, Rate boundaries) {
    public static final Agreement NONE = new Agreement(new Rate(0, 0), new Rate(0, 0));

    /** Compares the work of two sides on one stretch of ink. */
    static Agreement of(Work ours, Work theirs) {
        List<Region> matched = ours.claims().keySet().stream()
                .filter(theirs.claims()::containsKey)
                .toList();
        List<Region> named = matched.stream()
                .filter(ink -> ours.on(ink).label().isPresent()
                        && theirs.on(ink).label().isPresent())
                .toList();
        long same = named.stream()
                .filter(ink -> ours.on(ink).label().equals(theirs.on(ink).label()))
                .count();
        return new Agreement(
                new Rate(same, named.size()),
                new Rate(
                        2L * matched.size(),
                        (long) ours.claims().size() + theirs.claims().size()));
    }

    public Agreement plus(Agreement other) {
        return new Agreement(labels.plus(other.labels), boundaries.plus(other.boundaries));
    }

    /** How many of those compared are the same. */
    public record Rate(long same, long compared) {
        /** From 0 to 1; none if nothing was compared. */
        public OptionalDouble share() {
            return compared == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) same / compared);
        }

        Rate plus(Rate other) {
            return new Rate(same + other.same, compared + other.compared);
        }
    }
}
