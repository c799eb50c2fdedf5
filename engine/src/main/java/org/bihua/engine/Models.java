package org.bihua.engine;

import java.io.IOException;
import java.nio.file.Path;

/** Everything that the engine has learned. Immutable, and safe to share between threads. */
public final class Models {
    private Models() {}

    /** The models that ship with the engine, made from open reference data alone. */
    public static Models starter() {
        return new Models();
    }

    /** Reads a model file; the exception names a damaged file and the cause. */
    public static Models read(Path file) throws IOException {
        throw new UnsupportedOperationException();
    }

    /** Writes a model file, which appears whole or not at all. */
    public void write(Path file) throws IOException {
        throw new UnsupportedOperationException();
    }
}
