package org.bihua.studio.session;

import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.bihua.projects.Project;
import org.bihua.studio.ui.Notices;
import org.bihua.studio.ui.Worker;

/** An open project. The JavaFX thread never calls the project itself: it goes through one of the workers. */
public final class Session implements AutoCloseable {
    private final Project project;
    private final Notices notices;
    private final Worker editing;
    private final Worker browsing;
    private final Worker thinking;
    private final Worker surveying;
    private final Worker preparing;
    private final Jobs jobs;
    private final ObjectProperty<Overview> overview;
    private final StringProperty person = new SimpleStringProperty();
    private final IntegerProperty upheavals = new SimpleIntegerProperty();

    public Session(Project project, Overview overview, Notices notices) {
        this.project = project;
        this.notices = notices;
        this.overview = new SimpleObjectProperty<>(overview);
        Consumer<Throwable> report = failure -> Failures.report(failure, notices);
        editing = new Worker("editing", report);
        browsing = new Worker("browsing", report);
        thinking = new Worker("thinking", report);
        surveying = new Worker("surveying", report);
        preparing = new Worker("preparing", report);
        jobs = new Jobs(project, notices, this::changedThroughout);
        person.set(project.person());
        // In turn with the edits, so that each is credited to whoever asked for it.
        person.subscribe((before, name) -> editing.run(
                () -> {
                    project.workAs(name);
                    return name;
                },
                named -> {}));
    }

    /** For the task of a worker. Every test of the window holds the JavaFX thread to that, by this assertion. */
    public Project project() {
        assert !Platform.isFxApplicationThread() : "the JavaFX thread must not reach the project";
        return project;
    }

    public Path folder() {
        return project.folder();
    }

    public Notices notices() {
        return notices;
    }

    /** Opens samples and makes edits, in the order that they were asked for. */
    public Worker editing() {
        return editing;
    }

    /** Fetches pages of the queue, and thumbnails. */
    public Worker browsing() {
        return browsing;
    }

    /** Asks the model for what is only shown: candidates, other readings and explanations. */
    public Worker thinking() {
        return thinking;
    }

    /** Does ahead of time what would otherwise be waited for. Nothing shows its results. */
    public Worker preparing() {
        return preparing;
    }

    /** Surveys take turns with each other, and hold nothing else up. */
    public <T> Survey<T> newSurvey() {
        return new Survey<>(surveying, notices);
    }

    /** The name that edits are credited to. */
    public StringProperty person() {
        return person;
    }

    public Jobs jobs() {
        return jobs;
    }

    public ObjectProperty<Overview> overview() {
        return overview;
    }

    /** Whether anything is still being worked out. */
    public BooleanBinding busy() {
        return editing.busy()
                .or(browsing.busy())
                .or(thinking.busy())
                .or(surveying.busy())
                .or(jobs.busy());
    }

    /** Calls back whenever any number of samples may have come, gone or changed. */
    public void onChangeThroughout(Runnable listener) {
        upheavals.subscribe((before, after) -> listener.run());
    }

    public void changedThroughout() {
        editing.run(() -> Overview.of(project), now -> {
            overview.set(now);
            upheavals.set(upheavals.get() + 1);
        });
    }

    /** Cancels a running job and waits for the workers, so call it off the JavaFX thread while the window shows. */
    @Override
    public void close() {
        jobs.close();
        preparing.close();
        surveying.close();
        thinking.close();
        browsing.close();
        editing.close();
        project.close();
    }
}
