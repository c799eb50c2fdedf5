package org.bihua.studio.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.bihua.projects.Project;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportProgress;
import org.bihua.projects.rounds.RoundProgress;
import org.bihua.projects.rounds.RoundSettings;
import org.bihua.projects.store.Step;
import org.bihua.studio.ui.Notices;
import org.bihua.studio.ui.Words;
import org.bihua.studio.ui.Worker;
import org.jspecify.annotations.Nullable;

/** Imports and rounds: long work that runs one job at a time, shows its progress and can be cancelled. */
public final class Jobs {
    private final Project project;
    private final Notices notices;
    private final Runnable onChanged;
    private final Worker worker;
    private final ObjectProperty<Optional<Report>> progress = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<ImportOptions> importOptions = new SimpleObjectProperty<>(ImportOptions.DEFAULT);
    private final ObjectProperty<Optional<Imported>> imported = new SimpleObjectProperty<>(Optional.empty());

    /** The newest report that the JavaFX thread has not yet shown; older ones are dropped. */
    private final AtomicReference<@Nullable Report> unshown = new AtomicReference<>();

    /** A job is cancelled once this has changed since it was handed in. */
    private final AtomicInteger cancellations = new AtomicInteger();

    Jobs(Project project, Notices notices, Runnable onChanged) {
        this.project = project;
        this.notices = notices;
        this.onChanged = onChanged;
        worker = new Worker("jobs", this::report);
    }

    /** How the running job is getting on, if there is one. */
    public ReadOnlyObjectProperty<Optional<Report>> progress() {
        return progress;
    }

    public BooleanBinding busy() {
        return worker.busy();
    }

    public ObjectProperty<ImportOptions> importOptions() {
        return importOptions;
    }

    /** The last import. Listeners hear of each, even if it ends as the one before did. */
    public ReadOnlyObjectProperty<Optional<Imported>> imported() {
        return imported;
    }

    public void importFiles(List<Path> paths) {
        ImportOptions options = importOptions.get();
        start(
                new Report(false, "job.importing", "", 0),
                reports -> {
                    long before = project.nextUndo().map(Step::id).orElse(0L);
                    ImportProgress following =
                            (file, done) -> reports.accept(new Report(false, "job.importing", file, done));
                    return new Imported(project.importFiles(paths, options, following), before);
                },
                ended -> {
                    imported.set(Optional.empty());
                    imported.set(Optional.of(ended));
                });
    }

    public void retrain() {
        train(RoundSettings.USUAL);
    }

    public void train(RoundSettings settings) {
        start(
                new Report(true, Words.key("job", RoundProgress.Stage.READING), "", 0),
                reports -> project.train(
                        settings, (stage, done) -> reports.accept(new Report(true, Words.key("job", stage), "", done))),
                round -> notices.tell(Outcomes.summary(round)));
    }

    /** Any other long work. {@code key} names it, and it reports the share that is done, from any thread. */
    public <T> void run(String key, Function<DoubleConsumer, T> job, Consumer<T> onDone) {
        run(key, job, onDone, this::report);
    }

    /** The same, for a job that words its own failures. */
    public <T> void run(
            String key, Function<DoubleConsumer, T> job, Consumer<T> onDone, Consumer<Throwable> onFailure) {
        start(
                new Report(false, key, "", 0),
                reports -> job.apply(done -> reports.accept(new Report(false, key, "", done))),
                onDone,
                onFailure);
    }

    /** Stops the running job, and those that wait for it. */
    public void cancel() {
        cancellations.incrementAndGet();
    }

    void close() {
        cancel();
        worker.close();
    }

    private <T> void start(Report first, Function<Consumer<Report>, T> job, Consumer<T> onDone) {
        start(first, job, onDone, this::report);
    }

    private <T> void start(
            Report first, Function<Consumer<Report>, T> job, Consumer<T> onDone, Consumer<Throwable> onFailure) {
        int cancellationsBefore = cancellations.get();
        Consumer<Report> reports = report -> {
            if (cancellations.get() != cancellationsBefore) {
                throw new CancellationException();
            }
            if (unshown.getAndSet(report) == null) {
                Platform.runLater(() -> progress.set(Optional.ofNullable(unshown.getAndSet(null))));
            }
        };
        worker.run(
                () -> {
                    reports.accept(first);
                    return job.apply(reports);
                },
                result -> {
                    finish();
                    onDone.accept(result);
                },
                failure -> {
                    finish();
                    if (failure instanceof CancellationException) {
                        notices.tell(Words.get(cancelledKey(first)));
                    } else {
                        onFailure.accept(failure);
                    }
                });
    }

    private void report(Throwable failure) {
        Failures.report(failure, notices);
    }

    private static String cancelledKey(Report job) {
        if (job.training()) {
            return "round.cancelled";
        }
        return job.key().equals("job.importing") ? "import.cancelled" : "job.cancelled";
    }

    private void finish() {
        progress.set(Optional.empty());
        onChanged.run();
    }

    /** What a job is doing, and the share of it that is done. */
    public record Report(boolean training, String key, String file, double done) {
        public String text() {
            return Words.get(key, file);
        }
    }
}
