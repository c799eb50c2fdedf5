package org.bihua.projects.formats.input;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The files of one folder. A label or two can be both GBK and Big5, and then the files beside it tell which. */
public final class Neighbours {
    private static final int FILES_ASKED = 50;
    private static final int MEGABYTES = 1;

    private final Supplier<Stream<? extends InputFile>> files;
    private final Map<String, Boolean> big5BySuffix = new HashMap<>();

    Neighbours(Supplier<Stream<? extends InputFile>> files) {
        this.files = files;
    }

    /** Whether the files with this one's suffix read better as Big5 than as GBK. */
    boolean suggestBig5For(InputFile text) {
        return big5BySuffix.computeIfAbsent(
                suffixOf(text),
                suffix -> files.get()
                                .filter(file -> suffixOf(file).equals(suffix))
                                .limit(FILES_ASKED)
                                .mapToDouble(Neighbours::leadOfBig5)
                                .sum()
                        > 0);
    }

    private static String suffixOf(InputFile file) {
        return References.fold(file.name().substring(file.stem().length()));
    }

    private static double leadOfBig5(InputFile file) {
        try {
            return TextFiles.leadOfBig5(file.readAll(MEGABYTES));
        } catch (IOException e) {
            // It has no say here, and is reported when its own turn comes.
            return 0;
        }
    }
}
