package org.bihua.studio.queue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.bihua.projects.Project;
import org.bihua.projects.store.QueueEntry;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.canvas.Standing;

/**
 * Looks for the next sample with a doubt. The rows that are listed come first, because the project's order moves a
 * sample as it is mended, and would lead back to it again and again.
 *
 * @param ahead the listed rows after the open sample
 */
record DoubtSearch(QueueQuery query, List<QueueEntry> ahead, long open) {
    Optional<Found> findIn(Project project) {
        return ahead.stream()
                .filter(entry -> entry.confidence() < Standing.SURE)
                .flatMap(entry -> doubtful(project, entry.id()).stream())
                .findFirst()
                .or(() -> beyond(project))
                .or(() -> doubtful(project, open));
    }

    private Optional<Found> beyond(Project project) {
        QueueEntry last = ahead.isEmpty() ? project.entry(open) : ahead.get(ahead.size() - 1);
        return project.browse()
                .nextDoubt(query, last, Standing.SURE)
                .map(doubt -> new Found(doubt.glyph().sample(), OptionalLong.of(doubt.row())));
    }

    private static Optional<Found> doubtful(Project project, long id) {
        return project.sample(id).annotation().glyphs().stream().anyMatch(Standing::needsLook)
                ? Optional.of(new Found(id, OptionalLong.empty()))
                : Optional.empty();
    }

    /** A sample, and its row in the project's order if it may not be listed yet. */
    record Found(long sample, OptionalLong row) {}
}
