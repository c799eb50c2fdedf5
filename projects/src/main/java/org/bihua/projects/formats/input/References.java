package org.bihua.projects.formats.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the sample file that a label file names. */
public final class References {
    private References() {}

    /** Tries the path as written, then without more and more of its folders: it may be from another machine. */
    public static Optional<InputFile> resolve(InputFile labelFile, String written) {
        List<String> parts = List.of(written.replace('\\', '/').split("/+", -1));
        return IntStream.range(0, parts.size())
                .mapToObj(from -> String.join("/", parts.subList(from, parts.size())))
                .flatMap(path -> path.contains("/") ? Stream.of(path, "../" + path) : Stream.of(path))
                .flatMap(path -> labelFile.sibling(path).stream())
                .findFirst();
    }

    /** The same for names that differ only in letter case, or in how macOS spells accents. */
    static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
