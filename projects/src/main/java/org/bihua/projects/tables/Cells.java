package org.bihua.projects.tables;

import java.text.Normalizer;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the cells of a row. A bad one throws an {@code IllegalArgumentException} with the cause. */
final class Cells {
    /** A spreadsheet's number format may add decimals. Three would be a group of thousands to some. */
    private static final Pattern WHOLE_NUMBER = Pattern.compile("([0-9]{1,6})(?:[.,]0{1,2})?");

    private static final Pattern SEPARATOR = Pattern.compile("[\\s,;|/、]+");

    private Cells() {}

    /** Full-width letters and digits as plain ones. Not for names, whose radicals would become other characters. */
    static String plain(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    static int number(String cell, String column) {
        Matcher number = WHOLE_NUMBER.matcher(plain(cell));
        if (!number.matches()) {
            throw new IllegalArgumentException("\"" + column + "\" needs a whole number, not \"" + cell + "\"");
        }
        return Integer.parseInt(number.group(1));
    }

    /** A cell's digits without the decimals that a number format adds; any other cell as it is. */
    static String digits(String cell) {
        Matcher number = WHOLE_NUMBER.matcher(plain(cell));
        return number.matches() ? number.group(1) : plain(cell);
    }

    /** The words or numbers of a cell that holds several. */
    static List<String> items(String cell) {
        return SEPARATOR
                .splitAsStream(plain(cell))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    static <E extends Enum<E>> E choice(String cell, String column, Class<E> type) {
        Set<E> choices = EnumSet.allOf(type);
        return choices.stream()
                .filter(choice -> word(choice).equals(plain(cell)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("\"" + column + "\" is one of "
                        + choices.stream().map(Cells::word).collect(Collectors.joining(", "))
                        + ", not \"" + cell + "\""));
    }
}
