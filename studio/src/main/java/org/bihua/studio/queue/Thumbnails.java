package org.bihua.studio.queue;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.bihua.studio.canvas.Thumbnail;
import org.bihua.studio.session.Failures;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Caches;

/** Thumbnails for the queue, made in the background for the rows that are still on the screen. */
final class Thumbnails {
    static final double HEIGHT = 32;
    private static final double WIDTH = 204;
    private static final int KEPT = 300;

    private final Session session;
    private final Map<Long, Thumbnail> made = Caches.keeping(KEPT);

    Thumbnails(Session session) {
        this.session = session;
        // An import that is undone frees its numbers.
        session.onChangeThroughout(made::clear);
    }

    /** Hands over the thumbnail of the sample that a cell shows, unless the cell has moved on by then. */
    void fetch(AtomicLong shown, Consumer<Thumbnail> use) {
        long id = shown.get();
        Thumbnail known = made.get(id);
        if (known != null) {
            use.accept(known);
            return;
        }
        session.browsing()
                .run(
                        () -> shown.get() == id
                                ? Optional.of(
                                        Thumbnail.ofStart(session.project().sample(id), WIDTH, HEIGHT))
                                : Optional.<Thumbnail>empty(),
                        found -> found.ifPresent(thumbnail -> {
                            made.put(id, thumbnail);
                            if (shown.get() == id) {
                                use.accept(thumbnail);
                            }
                        }),
                        failure -> {
                            if (!Failures.isMissingSample(failure)) {
                                Failures.report(failure, session.notices());
                            }
                        });
    }
}
