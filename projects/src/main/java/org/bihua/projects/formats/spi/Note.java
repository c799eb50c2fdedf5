package org.bihua.projects.formats.spi;

import org.bihua.projects.formats.input.InputFile;

/**
 * What the label file {@code origin} says about the sample file {@code subject}.
 *
 * @param page which of the file's samples is labelled, from 0
 * @param writer who wrote all of them, or empty
 */
public record Note(InputFile origin, InputFile subject, int page, String writer, Labeller labeller) {
    /** Of the file's first sample. */
    public Note(InputFile origin, InputFile subject, String writer, Labeller labeller) {
        this(origin, subject, 0, writer, labeller);
    }
}
