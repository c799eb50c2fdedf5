package org.bihua.studio.shell;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.stage.Stage;
import org.bihua.studio.ui.FileDialogs;
import org.jspecify.annotations.Nullable;

/** Opens the window. */
public final class Studio {
    /** Held, because a logger that nobody holds forgets its filter. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private static final Home HOME = Home.find(System.getenv(), System.getProperty("os.name"));

    /** JavaFX hands an application nothing but words. */
    private static volatile @Nullable Opening first;

    private Studio() {}

    /** Shows the named project, else the last one, else the sample project, and returns when the window is closed. */
    public static void open(Optional<Path> project) {
        // JavaFX works from the class path, but warns of it at every start.
        TOOLKIT_LOG.setFilter(
                record -> !String.valueOf(record.getMessage()).startsWith("Unsupported JavaFX configuration"));
        first = Opening.first(project, HOME);
        Application.launch(App.class);
    }

    /** Public only because JavaFX makes it by reflection. */
    public static final class App extends Application {
        private @Nullable Shell shell;

        @Override
        public void start(Stage stage) {
            shell = new Shell(stage, HOME, FileDialogs.over(stage));
            shell.start(Objects.requireNonNull(first));
        }

        @Override
        public void stop() {
            if (shell != null) {
                shell.close();
            }
        }
    }
}
