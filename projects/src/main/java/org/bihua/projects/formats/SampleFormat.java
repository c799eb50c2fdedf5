package org.bihua.projects.formats;

import java.io.IOException;
import java.util.function.Consumer;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Handwriting;

/** Files that hold handwriting. */
non-sealed interface SampleFormat extends Format {
    /** Hands over each sample as soon as it is read. The exception's message tells the user the cause. */
    void read(InputFile file, Consumer<Content> samples) throws IOException;

    /** One sample, with what its own file says about it. */
    record Content(Handwriting handwriting, SampleKind kind, String writer, Labeller labeller) {}
}
