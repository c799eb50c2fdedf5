package org.bihua.studio.shell;

import java.nio.file.Path;
import java.util.Optional;

/** Opens the window. */
public final class Studio {
    private Studio() {}

    /** Shows the named project, else the last one, else the sample project, and returns when the window is closed. */
    public static void open(Optional<Path> project) {
        throw new UnsupportedOperationException();
    }
}
