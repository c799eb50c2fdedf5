package org.bihua.studio.labels;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Characters by their numbers. */
final class CodePoints {
    /** Without a prefix it needs four digits, or {@code ba} and {@code de} would be numbers. */
    private static final Pattern NUMBER =
            Pattern.compile("(?:(?:u\\+?|\\\\u|0x)|(?=\\p{XDigit}{4}))(\\p{XDigit}{2,6})", Pattern.CASE_INSENSITIVE);

    private CodePoints() {}

    /** The character of {@code U+20BB7} or {@code 20bb7}. Private use is allowed, since projects number their own. */
    static Optional<String> parse(String text) {
        Matcher number = NUMBER.matcher(text);
        return number.matches()
                ? Optional.of(Integer.parseInt(number.group(1), 16))
                        .filter(CodePoints::canBeLabel)
                        .map(Character::toString)
                : Optional.empty();
    }

    static String of(String label) {
        return label.codePoints().mapToObj("U+%04X"::formatted).collect(Collectors.joining(" "));
    }

    private static boolean canBeLabel(int code) {
        return Character.isValidCodePoint(code)
                && Character.getType(code) != Character.SURROGATE
                && !Character.isISOControl(code)
                && !Character.isSpaceChar(code);
    }
}
