package org.bihua.studio.tables;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import org.bihua.studio.session.Failures;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Caches;

/** The evidence on rows, gathered in the background one row at a time, so that a preview never waits for long. */
final class Findings {
    private static final int KEPT = 400;

    /** About a screen of rows. Those that were asked for earlier have been scrolled away. */
    private static final int MOST_WAITING = 40;

    private final Session session;
    private final IntegerProperty revision = new SimpleIntegerProperty();
    private final Deque<Evidence.Subject> urgent = new ArrayDeque<>();
    private final Deque<Evidence.Subject> waiting = new ArrayDeque<>();
    private Map<Evidence.Subject, Evidence> known = Caches.keeping(KEPT);
    private boolean gathering;

    Findings(Session session) {
        this.session = session;
    }

    /** For the selected row, which goes first. Nothing until it has been gathered. */
    ObservableValue<Optional<Evidence>> soon(Evidence.Subject subject) {
        return Bindings.createObjectBinding(() -> ask(subject, urgent), revision);
    }

    /** For a row on the screen. */
    ObservableValue<Optional<Evidence>> inTurn(Evidence.Subject subject) {
        return Bindings.createObjectBinding(() -> ask(subject, waiting), revision);
    }

    /** After the tables or the samples have changed. */
    void forget() {
        known = Caches.keeping(KEPT);
        turnPage();
    }

    /** Drops what was asked for. Whatever is still in the window asks again. */
    void turnPage() {
        urgent.clear();
        waiting.clear();
        revision.set(revision.get() + 1);
    }

    private Optional<Evidence> ask(Evidence.Subject subject, Deque<Evidence.Subject> queue) {
        Optional<Evidence> evidence = Optional.ofNullable(known.get(subject));
        if (evidence.isEmpty() && !queue.contains(subject)) {
            queue.add(subject);
            if (queue.size() > MOST_WAITING) {
                queue.remove();
            }
            gather();
        }
        return evidence;
    }

    private void gather() {
        urgent.removeIf(known::containsKey);
        waiting.removeIf(known::containsKey);
        Evidence.Subject subject = urgent.isEmpty() ? waiting.peek() : urgent.peekLast();
        if (gathering || subject == null) {
            return;
        }
        gathering = true;
        Map<Evidence.Subject, Evidence> into = known;
        Consumer<Evidence> keep = evidence -> {
            into.put(subject, evidence);
            gathering = false;
            turnPage();
        };
        session.thinking().run(() -> Evidence.on(subject, session.project()), keep, failure -> {
            // Without an answer the row would be asked for again, and fail again, for ever.
            keep.accept(new Evidence(List.of(), 0, 0, List.of()));
            if (!Failures.isMissingSample(failure)) {
                Failures.report(failure, session.notices());
            }
        });
    }
}
