package org.bihua.studio.editor;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.bihua.studio.ui.Worker;

/** An answer from the model that follows a changing question. It is empty while the answer is being worked out. */
public final class Inquiry<Q, A> {
    private final ObjectProperty<Optional<A>> answer = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableValue<Optional<Q>> question;
    private final Worker worker;
    private final Function<Q, A> oracle;
    private final AtomicInteger asked = new AtomicInteger();

    public Inquiry(Worker worker, ObservableValue<Optional<Q>> question, Function<Q, A> oracle) {
        this.worker = worker;
        this.question = question;
        this.oracle = oracle;
        question.subscribe((before, after) -> ask());
        ask();
    }

    public ReadOnlyObjectProperty<Optional<A>> answer() {
        return answer;
    }

    /** Asks again. A question that has been overtaken by the time that its turn comes is not put at all. */
    public void ask() {
        int turn = asked.incrementAndGet();
        answer.set(Optional.empty());
        question.getValue()
                .ifPresent(current -> worker.run(
                        () -> turn == asked.get() ? Optional.of(oracle.apply(current)) : Optional.<A>empty(), found -> {
                            if (turn == asked.get()) {
                                answer.set(found);
                            }
                        }));
    }
}
