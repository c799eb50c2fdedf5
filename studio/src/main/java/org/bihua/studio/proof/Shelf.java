package org.bihua.studio.proof;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.session.Session;

/** The page that is open, what it lists, and the subject that is chosen in it. */
final class Shelf {
    final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.CHARACTERS);
    final ObjectProperty<QueueQuery.State> state = new SimpleObjectProperty<>(QueueQuery.State.ANY);
    final StringProperty search = new SimpleStringProperty("");
    final ObjectProperty<Optional<Subject>> subject = new SimpleObjectProperty<>(Optional.empty());

    /** Those that match the search. */
    final ObservableList<Lot> listed = FXCollections.observableArrayList();

    final BooleanProperty loading = new SimpleBooleanProperty(true);

    private final Session session;
    private final Map<Page, Subject> lastChosen = new EnumMap<>(Page.class);
    private final AtomicInteger asked = new AtomicInteger();
    private List<Lot> lots = List.of();
    private Order<Subject> order = new Order<>();

    Shelf(Session session) {
        this.session = session;
        subject.subscribe(now -> now.ifPresent(chosen -> lastChosen.put(page.get(), chosen)));
        page.subscribe((before, after) -> {
            search.set("");
            startOver();
        });
        state.subscribe((before, after) -> startOver());
        search.subscribe((before, after) -> list());
    }

    QueueQuery query() {
        return QueueQuery.ALL.with(state.get());
    }

    /** The row of the chosen subject, or -1 if the search hides it. */
    int row() {
        return subject.get()
                .map(listed.stream().map(Lot::subject).toList()::indexOf)
                .orElse(-1);
    }

    /** The lot after the chosen one. */
    Optional<Lot> next() {
        return listed.stream().skip(row() + 1L).findFirst();
    }

    void open(int row) {
        if (row >= 0 && row < listed.size()) {
            subject.set(Optional.of(listed.get(row).subject()));
        }
    }

    /** Lets the next reading sort by size again. Until then the rows keep their places as their counts change. */
    void loosen() {
        order = new Order<>();
    }

    void reload() {
        int turn = asked.incrementAndGet();
        Page wanted = page.get();
        QueueQuery query = query();
        session.browsing()
                .run(() -> turn == asked.get() ? wanted.lots(session.project(), query) : List.<Lot>of(), found -> {
                    if (turn == asked.get()) {
                        show(found);
                    }
                });
    }

    private void startOver() {
        loading.set(true);
        subject.set(Optional.empty());
        lots = List.of();
        list();
        loosen();
        reload();
    }

    /** The chosen subject stays listed when its last glyph has gone, so that an undo brings the glyph back in sight. */
    private void show(List<Lot> found) {
        List<Subject> present = found.stream().map(Lot::subject).toList();
        Stream<Lot> emptied =
                subject.get().filter(chosen -> !present.contains(chosen)).map(chosen -> Lot.of(chosen, 0)).stream();
        lots = order.arrange(Stream.concat(found.stream(), emptied).toList(), Lot::subject);
        list();
        if (subject.get().isEmpty()) {
            subject.set(Optional.ofNullable(lastChosen.get(page.get()))
                    .filter(present::contains)
                    .or(() -> present.stream().findFirst()));
        }
        loading.set(false);
    }

    private void list() {
        String text = search.get().strip();
        listed.setAll(lots.stream().filter(lot -> lot.subject().matches(text)).toList());
    }
}
