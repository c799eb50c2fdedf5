package org.bihua.projects.datasets;

import java.util.Set;
import org.bihua.projects.store.VersionRows;

/**
 * Which samples a data set holds, and by which version's annotations.
 *
 * @param last the number of its last sample
 * @param intakes the imports that were not undone
 * @param lastIntake the latest import, undone or not
 */
record Scope(long version, long last, Set<Long> intakes, long lastIntake) {
    static final Scope EMPTY = new Scope(0, 0, Set.of(), 0);

    boolean isPresent() {
        return version == VersionRows.PRESENT;
    }

    boolean holds(VersionRows.Row row) {
        return row.id() <= last && intakes.contains(row.intake());
    }

    /** Whether no import of this one has been undone by a later one, and no earlier import redone. */
    boolean onlyGrowsInto(Scope later) {
        return later.intakes.containsAll(intakes)
                && later.intakes.stream().allMatch(intake -> intake > lastIntake || intakes.contains(intake));
    }
}
