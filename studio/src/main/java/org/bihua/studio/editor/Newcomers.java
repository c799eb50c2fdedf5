package org.bihua.studio.editor;

import java.util.Optional;
import org.bihua.projects.Project;
import org.bihua.projects.store.QueueEntry;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.session.Session;

/** Opens the first sample that an import has added, unless the user has gone on working since it began. */
final class Newcomers {
    private final Session session;
    private final Editor editor;
    private boolean awaited;

    Newcomers(Session session, Editor editor) {
        this.session = session;
        this.editor = editor;
    }

    void watch() {
        // With nothing open, the queue opens its most doubtful sample.
        session.jobs().busy().subscribe((before, busy) -> {
            if (busy) {
                awaited = editor.sheet().get().isPresent();
            }
        });
        editor.selected().subscribe((before, after) -> awaited = false);
        session.jobs().imported().subscribe((before, now) -> now.map(
                        ended -> ended.report().added())
                .filter(added -> added > 0)
                .ifPresent(this::openFirstOf));
    }

    private void openFirstOf(long added) {
        session.browsing().run(() -> firstOfLast(added, session.project()), first -> first.filter(any -> awaited)
                .ifPresent(entry -> editor.open(entry.id())));
    }

    private static Optional<QueueEntry> firstOfLast(long count, Project project) {
        long earlier = project.status().samples() - count;
        return earlier < 0
                ? Optional.empty()
                : project.queue(QueueQuery.ALL, earlier, 1).stream().findFirst();
    }
}
