package org.bihua.projects.exports;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.bihua.projects.formats.casia.Casia;

/** CASIA's way: a file for each writer, named after them, with labels in GBK. */
final class WriterFiles {
    private static final Charset GBK = Charset.forName("GBK");

    /** Of such a name, readers take only the number for the writer. */
    private static final Pattern NUMBER_AND_MORE = Pattern.compile("\\d++.+");

    private final String suffix;
    private final Map<String, String> stems = new HashMap<>();
    private final Set<String> taken = new HashSet<>(Set.of(fold(Casia.NO_WRITER)));

    WriterFiles(String suffix) {
        this.suffix = suffix;
        stems.put("", Casia.NO_WRITER);
    }

    /** One byte or two, in their natural order; none if the label is not one character of GBK. */
    static byte[] codeOf(String label) {
        byte[] code = label.getBytes(GBK);
        boolean fits = label.length() == 1 && label.charAt(0) > ' ' && new String(code, GBK).equals(label);
        return fits ? code : new byte[0];
    }

    String fileOf(String writer) {
        return stemOf(writer) + suffix;
    }

    /** Whether the name of the file gives the writer back. */
    boolean spells(String writer) {
        return stemOf(writer).equals(writer) && !NUMBER_AND_MORE.matcher(writer).matches();
    }

    private String stemOf(String writer) {
        return stems.computeIfAbsent(writer, absent -> {
            String safe = FileNames.safe(writer);
            String stem = safe;
            for (int copy = 2; !taken.add(fold(stem)); copy++) {
                stem = safe + "-" + copy;
            }
            return stem;
        });
    }

    /** Windows and macOS take names that differ only in these ways for the same. */
    private static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD).toUpperCase(Locale.ROOT);
    }
}
