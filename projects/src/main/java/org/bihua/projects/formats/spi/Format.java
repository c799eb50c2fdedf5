package org.bihua.projects.formats.spi;

import org.bihua.projects.formats.input.Head;

/** A kind of file. To add one, implement a subtype and list it in {@code Formats}. */
public sealed interface Format permits SampleFormat, LabelFormat {
    /** What people call it, in any language. */
    String name();

    boolean recognises(Head head);
}
