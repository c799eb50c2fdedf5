package org.bihua.projects.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Numbers the texts of one {@link IndexBlock}. Most are one character, whose number follows from the character. */
final class Vocabulary {
    static final int NONE = 0;
    static final int ABSENT = -1;

    private static final int FIRST_CHARACTER = 1;
    private static final int FIRST_WORD = FIRST_CHARACTER + Character.MAX_VALUE + 1;

    /** Shared, so that a million labels are a few thousand strings. A race costs only a second instance. */
    private static final @Nullable String[] CHARACTERS = new String[Character.MAX_VALUE + 1];

    private final List<String> words;

    Vocabulary(List<String> words) {
        this.words = words;
    }

    List<String> words() {
        return words;
    }

    /** The text of any number but {@link #NONE}. */
    String textOf(int number) {
        if (number >= FIRST_WORD) {
            return words.get(number - FIRST_WORD);
        }
        String text = CHARACTERS[number - FIRST_CHARACTER];
        if (text == null) {
            text = Character.toString(number - FIRST_CHARACTER);
            CHARACTERS[number - FIRST_CHARACTER] = text;
        }
        return text;
    }

    /** The number of a text, or {@link #ABSENT} if nothing in the block can have it. */
    int numberOf(String text) {
        if (text.length() == 1) {
            return FIRST_CHARACTER + text.charAt(0);
        }
        int place = words.indexOf(text);
        return place < 0 ? ABSENT : FIRST_WORD + place;
    }

    /** A test of whether the text of a number contains a part that is not empty. */
    IntPredicate containing(String part) {
        boolean[] contains = new boolean[words.size()];
        for (int place = 0; place < contains.length; place++) {
            contains[place] = words.get(place).contains(part);
        }
        int itself = numberOf(part);
        return number -> number >= FIRST_WORD ? contains[number - FIRST_WORD] : number == itself;
    }

    /** Gives out numbers as texts come. */
    static final class Builder {
        private final Map<String, Integer> numbers = new LinkedHashMap<>();

        int add(@Nullable String text) {
            if (text == null) {
                return NONE;
            }
            return text.length() == 1
                    ? FIRST_CHARACTER + text.charAt(0)
                    : numbers.computeIfAbsent(text, first -> FIRST_WORD + numbers.size());
        }

        Vocabulary build() {
            return new Vocabulary(List.copyOf(numbers.keySet()));
        }
    }
}
