package org.bihua.projects.formats;

/** A kind of file. To add one, implement a subtype and list it in {@link Formats}. */
sealed interface Format permits SampleFormat, LabelFormat {
    boolean recognises(Head head);
}
