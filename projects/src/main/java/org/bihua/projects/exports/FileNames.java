package org.bihua.projects.exports;

import java.util.Locale;
import java.util.regex.Pattern;

/** Names that are safe on every system, made from names that people chose. */
final class FileNames {
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N}-]+");

    /** Windows' devices. */
    private static final Pattern RESERVED = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)\\p{N}");

    /** At four bytes each these fit in a name, and leave most of Windows' 260 characters to the folders above. */
    private static final int MAX_LENGTH = 40;

    private FileNames() {}

    /** The number sets it apart from all others, even where letter case does not count, and keeps their order. */
    static String ofSample(long id, String source) {
        String file = source.substring(source.lastIndexOf('/') + 1);
        String stem = file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file;
        return String.format(Locale.ROOT, "%07d", id) + (stem.isEmpty() ? "" : "-" + safe(stem));
    }

    /** A name that is safe already is kept. Two may come out the same. */
    static String safe(String name) {
        String plain = UNSAFE.matcher(name).replaceAll("_");
        int length = Math.min(MAX_LENGTH, plain.codePointCount(0, plain.length()));
        String cut = plain.substring(0, plain.offsetByCodePoints(0, length));
        return cut.isEmpty() || RESERVED.matcher(cut).matches() ? "_" + cut + "_" : cut;
    }
}
