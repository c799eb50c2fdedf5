package org.bihua.studio.proof;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Duration;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Caches;

/** The glyphs of the chosen subject. They are shown before they are ranked, and never moved once work has begun. */
final class Tray {
    /** A ranking that takes no longer than this is waited for, so that the grid is filled only once. */
    private static final Duration PATIENCE = Duration.millis(300);

    private static final int RANKINGS_KEPT = 20;

    /** A larger subject is not ranked on the chance that it comes next. */
    private static final int MOST_AHEAD = 2000;

    final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.EMPTY);
    final BooleanProperty loading = new SimpleBooleanProperty();

    /** The ranking that is under way. */
    final ObjectProperty<Optional<Ranking>> ranking = new SimpleObjectProperty<>(Optional.empty());

    /** A ranking that was finished after work had begun, and waits to be asked for. */
    final ObjectProperty<Optional<List<Tile.Key>>> offered = new SimpleObjectProperty<>(Optional.empty());

    /** Rises whenever the glyphs have been read again. */
    final IntegerProperty readings = new SimpleIntegerProperty();

    private final Session session;
    private final Shelf shelf;
    private final AtomicInteger asked = new AtomicInteger();
    private final PauseTransition patience = new PauseTransition(PATIENCE);
    private final Map<Subject, Ranking> finished = Caches.keeping(RANKINGS_KEPT);
    private List<Tile> tiles = List.of();
    private Order<Tile.Key> order = new Order<>();
    private Optional<Ranking> ahead = Optional.empty();
    private boolean begun;

    Tray(Session session, Shelf shelf) {
        this.session = session;
        this.shelf = shelf;
        patience.setOnFinished(event -> show(Selection::firstOf));
        shelf.subject.subscribe((before, after) -> open());
    }

    /** Changes what is selected, as the user asks. */
    void select(UnaryOperator<Selection> move) {
        begin();
        selection.set(move.apply(selection.get()));
    }

    /** Notes that the user is at work, so that the glyphs stay where they are. */
    void begin() {
        begun |= !loading.get();
    }

    /** Whether a glyph of a sample is in the grid, or has been. */
    boolean hasShown(long sample) {
        return order.known().anyMatch(key -> key.sample() == sample);
    }

    void reload() {
        int turn = asked.incrementAndGet();
        QueueQuery query = shelf.query();
        shelf.subject.get().ifPresent(subject -> session.browsing()
                .run(() -> turn == asked.get() ? subject.gather(session.project(), query) : List.<Tile>of(), found -> {
                    if (turn == asked.get()) {
                        arrived(subject, found);
                    }
                }));
    }

    void takeOffer() {
        offered.get().ifPresent(this::lead);
    }

    private void open() {
        patience.stop();
        stopRanking();
        tiles = List.of();
        order = new Order<>();
        begun = false;
        loading.set(shelf.subject.get().isPresent());
        selection.set(Selection.EMPTY);
        reload();
    }

    private void arrived(Subject subject, List<Tile> found) {
        Optional<Ranking> known = ranking.get()
                .or(() -> Optional.ofNullable(finished.get(subject)))
                .filter(earlier -> earlier.covers(found));
        Set<Tile.Key> back = returning(found);
        tiles = order.arrange(found, Tile::key);
        if (subject instanceof Subject.OfSuspects) {
            order.lead(found.stream().map(Tile::key).toList());
        } else if (known.isEmpty() && found.size() > 1) {
            rank(subject);
        } else if (loading.get()) {
            known.map(Ranking::result).ifPresent(order::lead);
            rankAhead();
        }
        if (loading.get() && ranking.get().isPresent()) {
            patience.play();
        } else {
            show(now -> selection.get().carriedTo(now).preferring(tile -> back.contains(tile.key())));
        }
        readings.set(readings.get() + 1);
    }

    /** The glyphs that had left the grid, as an undo brings them back. */
    private Set<Tile.Key> returning(List<Tile> found) {
        Set<Tile.Key> back =
                found.stream().map(Tile::key).filter(order::knows).collect(Collectors.toCollection(HashSet::new));
        tiles.forEach(tile -> back.remove(tile.key()));
        return back;
    }

    private void rank(Subject subject) {
        stopRanking();
        Ranking next = new Ranking(session, subject, tiles, done -> {
            finished.put(subject, done);
            ranking.set(Optional.empty());
            if (begun) {
                offered.set(Optional.of(done.result()));
            } else {
                lead(done.result());
            }
            rankAhead();
        });
        ranking.set(Optional.of(next));
        next.start();
    }

    /** Ranks the next subject of the list while this one is looked at, so that Page Down need not wait. */
    private void rankAhead() {
        int turn = asked.get();
        QueueQuery query = shelf.query();
        shelf.next()
                .filter(lot -> lot.count() <= MOST_AHEAD)
                .map(Lot::subject)
                .filter(next -> !finished.containsKey(next))
                .ifPresent(next -> session.preparing().run(() -> next.gather(session.project(), query), found -> {
                    if (turn == asked.get() && found.size() > 1) {
                        ahead = Optional.of(new Ranking(session, next, found, done -> finished.put(next, done)));
                        ahead.get().start();
                    }
                }));
    }

    private void stopRanking() {
        ahead.ifPresent(Ranking::cancel);
        ranking.get().ifPresent(Ranking::cancel);
        ranking.set(Optional.empty());
        offered.set(Optional.empty());
    }

    private void lead(List<Tile.Key> ranked) {
        offered.set(Optional.empty());
        order.lead(ranked);
        show(Selection::firstOf);
    }

    private void show(Function<List<Tile>, Selection> selecting) {
        patience.stop();
        selection.set(selecting.apply(order.arrange(tiles, Tile::key)));
        loading.set(false);
    }
}
