package org.bihua.studio.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.bihua.projects.Project;
import org.bihua.studio.session.Overview;

/** A project on its way to being open. It needs no JavaFX, so the first one opens while the toolkit starts. */
final class Opening {
    private final Path folder;
    private final Function<Path, Project> how;
    private final FutureTask<Opened> task;

    Opening(Path given, Function<Path, Project> how) {
        folder = given.toAbsolutePath().normalize();
        this.how = how;
        task = new FutureTask<>(() -> {
            Project project = how.apply(folder);
            try {
                return new Opened(project, Overview.of(project));
            } catch (RuntimeException e) {
                project.close();
                throw e;
            }
        });
    }

    /** Begins to open the named project, else the last one, else the sample project. */
    static Opening first(Optional<Path> named, Home home) {
        Opening first = named.map(folder -> new Opening(folder, Project::openOrCreate))
                .orElseGet(() -> known(lastIn(home).orElse(home.sampleProject()), home));
        new Thread(first.task, "bihua-opening").start();
        return first;
    }

    /** The sample project is made again if it has gone, and no other is. */
    static Opening known(Path folder, Home home) {
        return new Opening(folder, folder.equals(home.sampleProject()) ? Project::openSample : Project::open);
    }

    Opening again() {
        return new Opening(folder, how);
    }

    Path folder() {
        return folder;
    }

    /** Opens the project, or waits for the thread that is at it. */
    Opened finish() throws InterruptedException {
        task.run();
        try {
            return task.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    private static Optional<Path> lastIn(Home home) {
        try {
            return Settings.recentIn(home.settings()).stream().findFirst();
        } catch (IOException | IllegalArgumentException reportedByTheWindow) {
            return Optional.empty();
        }
    }

    record Opened(Project project, Overview overview) {}
}
