package org.bihua.projects.formats.labels;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bihua.projects.formats.truth.Truths;

/** Spells labels as names of folders that are legal, and differ from each other, on Windows, macOS and Linux. */
public final class FolderNames {
    private static final Pattern CODE_POINTS = Pattern.compile("(?i)U\\+\\p{XDigit}{4,6}(?:_U\\+\\p{XDigit}{4,6})*+");

    private FolderNames() {}

    /** A Chinese character is its own name. Any other label is its code points, as in {@code U+0061_U+002F}. */
    public static String of(String label) {
        // macOS takes a compatibility ideograph for the character that it normalises to.
        boolean plain = label.codePointCount(0, label.length()) == 1
                && Character.isIdeographic(label.codePointAt(0))
                && Normalizer.isNormalized(label, Normalizer.Form.NFD);
        return plain
                ? label
                : label.codePoints()
                        .mapToObj(codePoint -> String.format("U+%04X", codePoint))
                        .collect(Collectors.joining("_"));
    }

    /** The label that a folder stands for: one that {@link #of} spells so, or any single character. */
    public static Optional<String> labelOf(String folder) {
        if (!CODE_POINTS.matcher(folder).matches()) {
            return Optional.of(folder).filter(name -> Truths.isOneCharacter(name) && !name.isBlank());
        }
        int[] codePoints = Arrays.stream(folder.split("_", -1))
                .mapToInt(spelled -> Integer.parseInt(spelled.substring(2), 16))
                .toArray();
        return Arrays.stream(codePoints).allMatch(Character::isValidCodePoint)
                ? Optional.of(new String(codePoints, 0, codePoints.length))
                : Optional.empty();
    }
}
