package org.bihua.projects.formats.spi;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Refusal;

/** Files that label the handwriting in other files. */
public non-sealed interface LabelFormat extends Format {
    /** What the file says of each sample file. A part that is wrong by itself goes to {@code problems}. */
    List<Note> read(InputFile file, Consumer<Refusal> problems) throws IOException;

    /** Where labels for a sample file would be by custom, from its folder. */
    List<String> placesBeside(InputFile sample);
}
