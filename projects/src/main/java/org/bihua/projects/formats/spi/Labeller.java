package org.bihua.projects.formats.spi;

import java.io.IOException;
import org.bihua.projects.formats.truth.Truth;

/** Labels that are worked out only if they are wanted, and only once the handwriting is at hand. */
@FunctionalInterface
public interface Labeller {
    Labeller NONE = subject -> Truth.NONE;

    Truth truthOf(Subject subject) throws IOException;
}
