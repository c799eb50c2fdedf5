package org.bihua.projects.formats;

import org.bihua.projects.formats.truth.Truth;

/** Which labels to read with the samples. Labels that are not read cannot fail. */
public enum Labels {
    /** Those in the files and those beside them. */
    ALL,
    /** Only {@code NAME.gt.txt}, always as {@link Truth.Text}. */
    TRANSCRIPTS,
    NONE
}
