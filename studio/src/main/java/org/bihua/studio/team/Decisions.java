package org.bihua.studio.team;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Subscription;
import org.bihua.projects.store.Action;
import org.bihua.projects.teams.Disagreement;
import org.bihua.projects.teams.Side;
import org.bihua.projects.teams.Teams;
import org.bihua.studio.session.Failures;
import org.bihua.studio.session.Overview;
import org.bihua.studio.session.Session;

/** The disagreements that wait, the one that is on show, and the decision on it. */
final class Decisions {
    final ObservableList<Disagreement> open = FXCollections.observableArrayList();
    final ObjectProperty<Optional<Comparison>> shown = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty loaded = new SimpleBooleanProperty();

    private final Session session;
    private final Runnable undo;
    private final Subscription following;

    /** Where the user is going, which may not be on show yet. */
    private int place;

    private boolean deciding;

    Decisions(Session session, Runnable undo) {
        this.session = session;
        this.undo = undo;
        following = session.overview().subscribe(overview -> reload());
    }

    void close() {
        following.unsubscribe();
    }

    ObservableValue<Boolean> canUndo() {
        return session.overview().map(Decisions::endsInDecision);
    }

    void step(int rows) {
        goTo(place + rows);
    }

    void goTo(int row) {
        place = Math.max(0, Math.min(row, open.size() - 1));
        Optional<Disagreement> wanted = wanted();
        session.editing().run(() -> wanted.flatMap(each -> Comparison.of(each, teams())), comparison -> {
            if (wanted.equals(wanted())) {
                shown.set(comparison);
            }
        });
    }

    /** Only what is on show can be decided, so a key that is pressed twice decides nothing unseen. */
    void decide(Side side) {
        Optional<Disagreement> seen = shown.get().map(Comparison::disagreement);
        if (deciding || seen.isEmpty() || !seen.equals(wanted())) {
            return;
        }
        deciding = true;
        session.editing()
                .run(
                        () -> teams().decide(List.of(seen.get()), side),
                        decided -> {
                            deciding = false;
                            open.remove(seen.get());
                            goTo(place);
                            session.changedThroughout();
                        },
                        failure -> {
                            deciding = false;
                            Failures.report(failure, session.notices());
                        });
    }

    /** Other steps are out of sight from here, and are left alone. */
    void undo() {
        if (endsInDecision(session.overview().get())
                && !session.editing().busy().get()) {
            undo.run();
        }
    }

    private static boolean endsInDecision(Overview overview) {
        return overview.undo().filter(step -> step.action() == Action.SETTLE).isPresent();
    }

    private Teams teams() {
        return session.project().teams();
    }

    private Optional<Disagreement> wanted() {
        return place < open.size() ? Optional.of(open.get(place)) : Optional.empty();
    }

    /** One that undo has brought back comes on show. */
    private void reload() {
        session.editing().run(() -> teams().disagreements(), all -> {
            Set<Disagreement> known = Set.copyOf(open);
            int row = IntStream.range(0, all.size())
                    .filter(each -> !known.contains(all.get(each)))
                    .findFirst()
                    .orElse(place);
            if (!all.equals(open)) {
                open.setAll(all);
            }
            loaded.set(true);
            goTo(row);
        });
    }
}
