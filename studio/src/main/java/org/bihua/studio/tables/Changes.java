package org.bihua.studio.tables;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.bihua.projects.tables.Preview;
import org.bihua.projects.tables.TableEdit;
import org.bihua.projects.tables.Tables;
import org.bihua.studio.session.Failures;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.Notices;
import org.bihua.studio.ui.Words;

/** Takes every change to the tables the same way: it is checked, previewed, and then applied or discarded. */
final class Changes {
    private final Session session;
    private final Consumer<Pending> show;

    /** {@code show} puts a change before the user. */
    Changes(Session session, Consumer<Pending> show) {
        this.session = session;
        this.show = show;
    }

    /** A refusal is told in a notice. */
    void propose(TableEdit edit) {
        propose(edit, this::tell);
    }

    void propose(TableEdit edit, Consumer<IllegalArgumentException> onRefused) {
        // The check is quick, so that a refusal never waits for a preview.
        session.editing()
                .run(
                        () -> changesAnything(edit),
                        changes -> {
                            if (changes) {
                                preview(edit);
                            } else {
                                session.notices().tell(Words.get("tables.unchanged"));
                            }
                        },
                        failure -> report(failure, onRefused));
    }

    void apply(Pending change) {
        session.editing()
                .run(
                        () -> session.project().workbench().apply(change.edit()),
                        tables -> session.changedThroughout(),
                        failure -> report(failure, this::tell));
    }

    private boolean changesAnything(TableEdit edit) {
        Tables now = session.project().tables();
        return !edit.applyTo(now).equals(now);
    }

    private void preview(TableEdit edit) {
        Pending change = new Pending(
                edit,
                new SimpleObjectProperty<>(Optional.empty()),
                new SimpleBooleanProperty(),
                new AtomicBoolean(true));
        show.accept(change);
        session.thinking()
                .run(
                        () -> session.project().workbench().preview(edit, change.wanted()::get),
                        preview -> change.preview().set(Optional.of(preview)),
                        failure -> {
                            if (change.wanted().get()) {
                                change.failed().set(true);
                                report(failure, this::tell);
                            }
                        });
    }

    private void report(Throwable failure, Consumer<IllegalArgumentException> onRefused) {
        if (failure instanceof IllegalArgumentException refusal) {
            onRefused.accept(refusal);
        } else {
            Failures.report(failure, session.notices());
        }
    }

    private void tell(IllegalArgumentException refusal) {
        session.notices().problem(Words.get("tables.refused.change"), Notices.causeOf(refusal));
    }

    /** A change that waits for a decision. Its preview comes when it has been worked out, if it is still wanted. */
    record Pending(
            TableEdit edit, ObjectProperty<Optional<Preview>> preview, BooleanProperty failed, AtomicBoolean wanted) {}
}
