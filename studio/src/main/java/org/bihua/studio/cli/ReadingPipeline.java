package org.bihua.studio.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.bihua.engine.decode.CannotFitException;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Ink;
import org.bihua.projects.formats.Failure;
import org.bihua.projects.formats.SampleListener;
import org.bihua.projects.formats.SourceSample;

/** Reads samples on all cores and prints them in order, holding only a few at a time. */
final class ReadingPipeline implements SampleListener, AutoCloseable {
    private static final int THREADS = Runtime.getRuntime().availableProcessors();
    private static final int MAX_PENDING = 3 * THREADS;
    /** One character of ink is read in less time than a thread takes to wake, so they travel together. */
    private static final int INK_CHARACTERS_A_BATCH = 128;

    private final Console console;
    private final Function<SourceSample, List<ReadingJson>> reader;
    private final ExecutorService workers = Executors.newFixedThreadPool(THREADS);
    private final Queue<CompletableFuture<List<Outcome>>> pending = new ArrayDeque<>();
    private final List<SourceSample> batch = new ArrayList<>();
    private int index;
    private boolean idle = true;

    private record Outcome(SourceSample sample, List<ReadingJson> lines, Optional<String> failure) {}

    ReadingPipeline(Console console, Function<SourceSample, List<ReadingJson>> reader) {
        this.console = console;
        this.reader = reader;
    }

    @Override
    public void sample(SourceSample sample) {
        idle = false;
        batch.add(sample);
        boolean small = sample.kind() == SampleKind.CHAR && sample.handwriting() instanceof Ink;
        if (!small || batch.size() == INK_CHARACTERS_A_BATCH) {
            submit();
        }
    }

    @Override
    public void failure(Failure failure) {
        idle = false;
        console.fail(failure.path(), failure.cause());
    }

    @Override
    public void progress(double fraction) {
        console.progress("reading", fraction);
    }

    /** Waits for the last readings and prints them. */
    void drain() {
        submit();
        while (!pending.isEmpty()) {
            printOldest();
        }
        if (idle) {
            console.say("No samples were found.");
        }
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }

    private void submit() {
        List<SourceSample> samples = List.copyOf(batch);
        batch.clear();
        pending.add(CompletableFuture.supplyAsync(
                () -> samples.stream().map(this::read).toList(), workers));
        while (pending.size() > MAX_PENDING
                || (!pending.isEmpty() && pending.element().isDone())) {
            printOldest();
        }
    }

    private Outcome read(SourceSample sample) {
        try {
            return new Outcome(sample, reader.apply(sample), Optional.empty());
        } catch (CannotFitException e) {
            return new Outcome(sample, List.of(), Optional.of(String.valueOf(e.getMessage())));
        } catch (RuntimeException e) {
            console.trace(e);
            return new Outcome(sample, List.of(), Optional.of("it could not be read: " + e));
        }
    }

    private void printOldest() {
        StringBuilder text = new StringBuilder();
        for (Outcome outcome : oldest()) {
            SourceSample sample = outcome.sample();
            index = sample.index() == 0 ? 0 : Math.max(index, sample.index());
            outcome.lines().forEach(line -> line.appendTo(text, sample.path(), index++));
            String record = sample.index() == 0 ? "" : "record " + sample.index() + ": ";
            outcome.failure().ifPresent(cause -> console.fail(sample.path(), record + cause));
        }
        console.result(text.toString());
    }

    private List<Outcome> oldest() {
        try {
            return pending.remove().join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
    }
}
