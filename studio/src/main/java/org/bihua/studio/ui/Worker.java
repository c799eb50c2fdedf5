package org.bihua.studio.ui;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;

/** One background thread. Tasks run in order; results and failures come back on the JavaFX thread. */
public final class Worker implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Worker.class.getName());

    private final ExecutorService thread;
    private final Consumer<Throwable> onFailure;
    private final IntegerProperty pending = new SimpleIntegerProperty();
    private final BooleanBinding busy = pending.greaterThan(0);

    public Worker(String name, Consumer<Throwable> onFailure) {
        this.thread = Executors.newSingleThreadExecutor(task -> new Thread(task, "bihua-" + name));
        this.onFailure = onFailure;
    }

    /** True from when a task is handed in until its result has been used. */
    public BooleanBinding busy() {
        return busy;
    }

    /** A long task asks this now and then, so that closing need not wait for its end. */
    public boolean isClosed() {
        return thread.isShutdown();
    }

    public <T> void run(Callable<T> task, Consumer<T> onResult) {
        run(task, onResult, onFailure);
    }

    public <T> void run(Callable<T> task, Consumer<T> onResult, Consumer<Throwable> onTaskFailure) {
        if (thread.isShutdown()) {
            return;
        }
        pending.set(pending.get() + 1);
        thread.execute(() -> {
            try {
                T result = task.call();
                deliver(() -> onResult.accept(result));
            } catch (Exception | Error failure) {
                if (thread.isShutdown() && !(failure instanceof CancellationException)) {
                    LOG.log(Level.SEVERE, "a task failed while its project was closing", failure);
                }
                deliver(() -> onTaskFailure.accept(failure));
            }
        });
    }

    private void deliver(Runnable outcome) {
        Platform.runLater(() -> {
            try {
                if (!thread.isShutdown()) {
                    outcome.run();
                }
            } finally {
                pending.set(pending.get() - 1);
            }
        });
    }

    /** Waits for the tasks that were handed in. They are never interrupted, because that closes H2's file. */
    @Override
    public void close() {
        thread.shutdown();
        try {
            thread.awaitTermination(Long.MAX_VALUE, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
