package org.bihua.studio.queue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.bihua.projects.store.QueueEntry;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.editor.Editor;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Words;
import org.bihua.studio.ui.Worker;

/** The samples that match a query, fetched a page at a time, and the way through them. */
public final class SampleQueue {
    /** The next page is fetched when the open sample is this near to it. */
    private static final int LOOK_AHEAD = 20;

    /** Whether the rows are still those of an earlier query. */
    final BooleanProperty searching = new SimpleBooleanProperty();

    final IntegerProperty size = new SimpleIntegerProperty();

    /** The row of the open sample, or -1 if that is not known. */
    final IntegerProperty current = new SimpleIntegerProperty(-1);

    /** Rises whenever a row has been fetched or has changed. */
    final IntegerProperty revision = new SimpleIntegerProperty();

    private final ObjectProperty<QueueQuery> query =
            new SimpleObjectProperty<>(QueueQuery.ALL.in(QueueQuery.Order.DOUBTFUL_FIRST));
    private final AtomicInteger queries = new AtomicInteger();
    private final Session session;
    private final Editor editor;
    private final Set<Integer> requested = new HashSet<>();
    private Pages pages = new Pages();
    private QueueQuery shown = QueueQuery.ALL;

    /** The page that the list asked for last. While its scroll bar is dragged, those before are not worth fetching. */
    private volatile int wanted;

    public SampleQueue(Session session, Editor editor) {
        this.session = session;
        this.editor = editor;
        query.subscribe((before, after) -> {
            queries.incrementAndGet();
            searching.set(true);
            reload(true);
        });
        session.onChangeThroughout(() -> reload(false));
        editor.onEdited(id -> session.browsing().run(() -> session.project().entry(id), entry -> {
            pages.update(entry);
            changed();
        }));
        editor.sheet().subscribe((before, after) -> {
            locate();
            if (before.isEmpty()) {
                // This loads the index, which the first filter would wait for.
                session.preparing().run(() -> session.project().browse().writers(), writers -> {});
            }
        });
        reload(true);
    }

    public ReadOnlyObjectProperty<QueueQuery> query() {
        return query;
    }

    public void refine(UnaryOperator<QueueQuery> change) {
        query.set(change.apply(query.get()));
    }

    /** Opens the next sample that has a doubt, going round at the end. The open one comes last. */
    public void seekDoubt() {
        editor.sheet().get().ifPresent(sheet -> {
            long open = sheet.sample().id();
            DoubtSearch search = new DoubtSearch(shown, pages.runFrom(current.get() + 1), open);
            session.editing()
                    .run(
                            () -> search.findIn(session.project()),
                            found -> found.ifPresentOrElse(
                                    this::open, () -> session.notices().tell(Words.get("queue.no-doubt"))));
        });
    }

    private void open(DoubtSearch.Found doubt) {
        if (pages.rowOf(doubt.sample()) < 0) {
            doubt.row()
                    .ifPresent(row -> fetch(
                            session.editing(),
                            pages.firstMissing(Math.toIntExact(row / Pages.SIZE)),
                            () -> true,
                            () -> {}));
        }
        editor.open(doubt.sample());
    }

    /** Opens the sample so many rows on. */
    public void step(int rows) {
        int row = current.get() + rows;
        if (row >= size.get()) {
            session.notices().tell(Words.get("queue.end"));
        } else if (row >= 0) {
            open(row);
        }
    }

    void open(int row) {
        Runnable opening = () -> pages.entry(row).ifPresent(entry -> editor.open(entry.id()));
        if (pages.has(row / Pages.SIZE)) {
            opening.run();
        } else {
            fetch(session.editing(), row / Pages.SIZE, () -> true, opening);
        }
    }

    /** A row if it has been fetched. If not, it will be. */
    Optional<QueueEntry> entry(int row) {
        int page = row / Pages.SIZE;
        if (!pages.has(page) && row < size.get()) {
            wanted = page;
            if (requested.add(page)) {
                fetch(session.browsing(), page, () -> Math.abs(page - wanted) <= 1, () -> {});
            }
        }
        return pages.entry(row);
    }

    private void fetch(Worker worker, int page, BooleanSupplier stillWanted, Runnable afterwards) {
        Pages into = pages;
        QueueQuery listed = shown;
        int slack = into.slack(page);
        worker.run(
                () -> stillWanted.getAsBoolean()
                        ? Optional.of(page(listed, page, slack))
                        : Optional.<List<QueueEntry>>empty(),
                found -> {
                    requested.remove(page);
                    found.ifPresent(entries -> into.put(page, slack, entries));
                    changed();
                    afterwards.run();
                });
    }

    /** Sorts the queue anew. A new query opens its first sample; otherwise the open one stays. */
    private void reload(boolean newQuery) {
        QueueQuery asked = query.get();
        int turn = queries.get();
        int around = newQuery ? 0 : Math.max(0, current.get()) / Pages.SIZE;
        session.browsing()
                .run(
                        () -> Optional.of(asked)
                                .filter(still -> turn == queries.get())
                                .map(each -> start(each, around)),
                        found -> found.filter(still -> turn == queries.get())
                                .ifPresent(start -> show(asked, start.getKey(), start.getValue(), newQuery)));
    }

    private void show(QueueQuery asked, Pages fresh, long count, boolean fromTheTop) {
        shown = asked;
        pages = fresh;
        requested.clear();
        size.set(Math.toIntExact(count));
        searching.set(false);
        changed();
        editor.inTurn(() -> {
            if (fromTheTop || editor.sheet().get().isEmpty()) {
                open(0);
            }
        });
    }

    private Map.Entry<Pages, Long> start(QueueQuery query, int around) {
        Pages fresh = new Pages();
        IntStream.of(0, around).distinct().forEach(page -> fresh.put(page, 0, page(query, page, 0)));
        return Map.entry(fresh, session.project().count(query));
    }

    private List<QueueEntry> page(QueueQuery query, int page, int slack) {
        return session.project().queue(query, (long) page * Pages.SIZE - slack, Pages.SIZE + 2 * slack);
    }

    private void changed() {
        locate();
        revision.set(revision.get() + 1);
    }

    private void locate() {
        int row = editor.sheet()
                .get()
                .map(sheet -> pages.rowOf(sheet.sample().id()))
                .orElse(-1);
        if (row != current.get()) {
            current.set(row);
            entry(row + LOOK_AHEAD);
        }
    }
}
