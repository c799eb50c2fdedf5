package org.bihua.studio.session;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.bihua.studio.ui.Notices;
import org.bihua.studio.ui.Worker;

/** A long look at files or at the project that changes nothing. A new one stops the one before. */
public final class Survey<T> {
    private static final int STEPS_SHOWN = 200;

    private final Worker worker;
    private final Notices notices;
    private final ObjectProperty<Optional<T>> answer = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty running = new SimpleBooleanProperty();
    private final DoubleProperty done = new SimpleDoubleProperty();
    private final AtomicInteger turns = new AtomicInteger();

    Survey(Worker worker, Notices notices) {
        this.worker = worker;
        this.notices = notices;
    }

    /** Empty until the latest survey has ended. */
    public ReadOnlyObjectProperty<Optional<T>> answer() {
        return answer;
    }

    public ReadOnlyBooleanProperty running() {
        return running;
    }

    public ReadOnlyDoubleProperty done() {
        return done;
    }

    /** The task reports the share that is done, which throws once its answer is no longer wanted. */
    public void start(Function<DoubleConsumer, T> task) {
        clear();
        running.set(true);
        int turn = turns.get();
        DoubleConsumer progress = progressOf(turn);
        worker.run(
                () -> {
                    progress.accept(0);
                    return task.apply(progress);
                },
                found -> inTurn(turn, () -> {
                    answer.set(Optional.of(found));
                    running.set(false);
                }),
                failure -> {
                    inTurn(turn, () -> running.set(false));
                    if (!(failure instanceof CancellationException)) {
                        Failures.report(failure, notices);
                    }
                });
    }

    /** Stops the survey that is running, and forgets the answer. */
    public void clear() {
        turns.incrementAndGet();
        running.set(false);
        done.set(0);
        answer.set(Optional.empty());
    }

    private DoubleConsumer progressOf(int turn) {
        AtomicInteger shown = new AtomicInteger();
        return share -> {
            if (turn != turns.get() || worker.isClosed()) {
                throw new CancellationException();
            }
            int step = (int) (share * STEPS_SHOWN);
            if (shown.getAndSet(step) != step) {
                Platform.runLater(() -> inTurn(turn, () -> done.set(share)));
            }
        };
    }

    private void inTurn(int turn, Runnable change) {
        if (turn == turns.get()) {
            change.run();
        }
    }
}
