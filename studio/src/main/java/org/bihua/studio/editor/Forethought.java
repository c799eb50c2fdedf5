package org.bihua.studio.editor;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.bihua.projects.annotation.Sample;
import org.bihua.studio.session.Failures;
import org.bihua.studio.session.Session;

/**
 * Has the model read the selected line while the user is still looking at it. The project remembers that reading, so
 * the first fix in a line is as quick as the later ones.
 */
final class Forethought {
    /** Lines that are only leafed through are not worth reading. */
    private static final Duration DWELL = Duration.millis(120);

    private final Session session;
    private final PauseTransition dwell = new PauseTransition(DWELL);
    private volatile Optional<Subject> wanted = Optional.empty();

    /** A damaged model is reported once, and then only when it is really needed. */
    private int failedModel = -1;

    Forethought(Session session) {
        this.session = session;
    }

    void follow(Editor editor) {
        editor.selected()
                .subscribe(figure -> figure.ifPresent(some -> consider(
                        editor.sheet().get().orElseThrow().sample(),
                        some.place().line())));
    }

    private void consider(Sample sample, int line) {
        Subject subject =
                new Subject(sample.id(), line, session.overview().get().modelVersion());
        if (!wanted.equals(Optional.of(subject)) && subject.model() != failedModel) {
            wanted = Optional.of(subject);
            dwell.setOnFinished(event -> read(sample, subject));
            dwell.playFromStart();
        }
    }

    private void read(Sample sample, Subject subject) {
        session.preparing()
                .run(
                        () -> wanted.filter(subject::equals)
                                .map(still -> session.project().readings(sample, subject.line(), 1)),
                        readings -> {},
                        failure -> {
                            failedModel = subject.model();
                            Failures.report(failure, session.notices());
                        });
    }

    private record Subject(long sample, int line, int model) {}
}
