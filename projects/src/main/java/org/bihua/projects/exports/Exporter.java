package org.bihua.projects.exports;

import java.io.IOException;
import java.util.Optional;
import org.bihua.engine.sample.Handwriting;
import org.bihua.projects.annotation.AnnotatedGlyph;

/** One format: what it has room for, and how it is written. */
interface Exporter {
    Grain grain();

    /** Why the format cannot take a glyph at all, if it cannot. */
    default Optional<Loss.Kind> objectionTo(AnnotatedGlyph glyph, Handwriting handwriting) {
        return Optional.empty();
    }

    /** Counts what this format drops of an excerpt, beyond what all but JSONL do. */
    void countLosses(Excerpt excerpt, Losses losses);

    void write(Excerpt excerpt, Folder folder) throws IOException;

    /** One that remembers what it has written must give a new instance, for the folder of another split. */
    default Exporter forAnotherFolder() {
        return this;
    }

    default void finish(Folder folder) throws IOException {}

    /** The unit in which a format takes writing. */
    enum Grain {
        /** Each glyph by itself. */
        GLYPH,
        /** Glyphs where they stand in their image. */
        PLACED_GLYPH,
        /** Whole lines with their glyphs, since a line with a gap would state a wrong text. */
        LINE,
        /** Whole lines, which may also be a given text without glyphs. */
        LINE_OR_TEXT,
        /** Samples as they are. */
        SAMPLE;

        boolean takesLines() {
            return this == LINE || this == LINE_OR_TEXT;
        }
    }
}
