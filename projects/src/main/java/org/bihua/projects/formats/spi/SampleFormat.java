package org.bihua.projects.formats.spi;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Handwriting;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.truth.Orientation;

/** Files that hold handwriting. */
public non-sealed interface SampleFormat extends Format {
    /** Hands over each sample as soon as it is read. The exception's message tells the user the cause. */
    void read(InputFile file, Consumer<Content> samples) throws IOException;

    /** The other files that {@link #read} takes samples from, which are therefore not read by themselves. */
    default List<InputFile> companions(InputFile file) throws IOException {
        return List.of();
    }

    /**
     * One sample, with what its own file says about it.
     *
     * @param turn how the file's image was turned to give this upright one
     * @param done the share of the file that has been read, or 0 if that is not known
     */
    record Content(
            Handwriting handwriting, SampleKind kind, String writer, Labeller labeller, Orientation turn, double done) {
        public Content(Handwriting handwriting, SampleKind kind, String writer, Labeller labeller) {
            this(handwriting, kind, writer, labeller, Orientation.UPRIGHT, 0);
        }

        /** The same, read when so much of the whole was done. */
        public Content at(long position, long whole) {
            return new Content(handwriting, kind, writer, labeller, turn, Math.min(1, position / (double) whole));
        }
    }
}
