package org.bihua.projects.formats;

import java.io.IOException;
import org.bihua.engine.sample.Handwriting;

/** Labels that are worked out only if they are wanted, and only once the handwriting is at hand. */
@FunctionalInterface
interface Labeller {
    Labeller NONE = handwriting -> Truth.NONE;

    Truth truthOf(Handwriting handwriting) throws IOException;
}
