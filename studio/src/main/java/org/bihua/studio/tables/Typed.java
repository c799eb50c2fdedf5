package org.bihua.studio.tables;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bihua.studio.ui.Words;

/** Reads what people type, which an input method may have made full width. */
final class Typed {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s,;、]+");

    private Typed() {}

    /** Without spaces, width or case. */
    static String folded(String text) {
        return narrowed(text).replace(" ", "").toLowerCase(Locale.ROOT);
    }

    /** Each of several hanzi is looked for alone. Anything else is one term, so that a code may be typed in groups. */
    static List<String> searchTerms(String query) {
        String text = folded(query);
        return !text.isEmpty() && text.codePoints().allMatch(Character::isIdeographic)
                ? text.codePoints().mapToObj(Character::toString).toList()
                : List.of(text);
    }

    static List<String> words(String text) {
        return SEPARATORS
                .splitAsStream(narrowed(text))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Refuses anything but a whole number in a range, in the name of a field. */
    static int number(String fieldKey, String text, int least, int most) {
        String digits = folded(text);
        int number = digits.matches("[0-9]{1,9}") ? Integer.parseInt(digits) : -1;
        if (number < least || number > most) {
            throw new Refusal(() -> Words.get("tables.refused.number", Words.get(fieldKey), least, most));
        }
        return number;
    }

    /** Refuses an empty text, or one with a space in it, in the name of a field. */
    static String word(String fieldKey, String text) {
        String word = text.strip();
        if (word.isEmpty() || word.codePoints().anyMatch(Character::isWhitespace)) {
            throw new Refusal(() -> Words.get("tables.refused.word", Words.get(fieldKey)));
        }
        return word;
    }

    /** A word that is to name a further row. */
    static String newKey(String fieldKey, String text, Stream<String> taken) {
        String key = word(fieldKey, text);
        if (taken.anyMatch(key::equals)) {
            throw Refusal.of("taken", key);
        }
        return key;
    }

    private static String narrowed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }
}
