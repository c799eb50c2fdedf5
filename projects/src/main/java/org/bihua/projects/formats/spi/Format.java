package org.bihua.projects.formats.spi;

import java.util.List;
import org.bihua.projects.formats.input.Head;

/** A kind of file. To add one, implement a subtype and list it in {@code Formats}. */
public sealed interface Format permits SampleFormat, LabelFormat {
    /** What people call it, in any language. */
    String name();

    boolean recognises(Head head);

    /** A file that no format recognises goes by its suffix, so that its reader can say what is wrong with it. */
    default List<String> suffixes() {
        return List.of();
    }
}
