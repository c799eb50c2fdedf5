package org.bihua.studio.shell;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import java.util.logging.ErrorManager;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Sees to it that no error is lost. Every warning goes to a file, and one that has a failure behind it is also shown,
 * whatever thread it came from. The file is not in the project, whose disk may be the trouble.
 */
final class ErrorLog extends Handler {
    private static final Logger LOG = Logger.getLogger(ErrorLog.class.getName());
    private static final long MOST_BYTES = 1 << 20;

    private final Path file;
    private final Consumer<Throwable> show;
    private final Thread.@Nullable UncaughtExceptionHandler replaced = Thread.getDefaultUncaughtExceptionHandler();

    private ErrorLog(Path file, Consumer<Throwable> show) {
        this.file = file;
        this.show = show;
        setFormatter(new SimpleFormatter());
    }

    /** Listens until it is closed. Call it on the JavaFX thread, where {@code show} is called too. */
    static ErrorLog install(Path file, Consumer<Throwable> show) {
        ErrorLog log = new ErrorLog(file, show);
        Logger.getLogger("").addHandler(log);
        Thread.UncaughtExceptionHandler uncaught =
                (thread, failure) -> LOG.log(Level.SEVERE, "uncaught in " + thread.getName(), failure);
        Thread.setDefaultUncaughtExceptionHandler(uncaught);
        Thread.currentThread().setUncaughtExceptionHandler(uncaught);
        return log;
    }

    @Override
    public void publish(LogRecord record) {
        if (record.getLevel().intValue() >= Level.WARNING.intValue()) {
            append(getFormatter().format(record));
            Throwable failure = record.getThrown();
            String source = String.valueOf(record.getLoggerName());
            // JavaFX only logs what a binding throws.
            if (failure != null && (source.startsWith("org.bihua") || source.startsWith("javafx.beans"))) {
                Platform.runLater(() -> show.accept(failure));
            }
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        Logger.getLogger("").removeHandler(this);
        Thread.setDefaultUncaughtExceptionHandler(replaced);
    }

    /** The file is open only while it is written, because several windows may share it. */
    private synchronized void append(String entry) {
        try {
            Files.createDirectories(file.getParent());
            if (Files.exists(file) && Files.size(file) > MOST_BYTES) {
                Files.move(file, file.resolveSibling(file.getFileName() + ".old"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.write(
                    file, entry.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            reportError("cannot write " + file, e, ErrorManager.WRITE_FAILURE);
        }
    }
}
