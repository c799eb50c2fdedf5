package org.bihua.engine.strokecode;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Tells a well-formed code from other text. */
final class CodeSyntax {
    static final int STATISTICS = 3;
    static final int HEAD = 6;

    private static final Pattern SPACE = Pattern.compile("\\s");

    private CodeSyntax() {}

    /** The symbols of a code. An input method's full-width digits, capitals and spaces are accepted. */
    static String checked(String text) {
        String symbols = SPACE.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll("")
                .replace('A', 'a');
        for (int i = 0; i < Math.min(symbols.length(), StrokeCode.LENGTH); i++) {
            char symbol = symbols.charAt(i);
            boolean startsId = symbol == 'a' && i >= HEAD && (i - HEAD) % Symbols.GROUP == 0;
            require(startsId || (symbol >= '0' && symbol <= '9'), i, InvalidCodeException.Reason.NOT_A_DIGIT);
        }
        require(symbols.length() >= StrokeCode.LENGTH, symbols.length(), InvalidCodeException.Reason.TOO_SHORT);
        require(symbols.length() == StrokeCode.LENGTH, StrokeCode.LENGTH, InvalidCodeException.Reason.TOO_LONG);
        GlyphForm form = GlyphForm.of(symbols.substring(STATISTICS, HEAD))
                .orElseThrow(() -> new InvalidCodeException(STATISTICS, InvalidCodeException.Reason.UNKNOWN_FORM));
        int next = HEAD;
        for (int part = 0; part < form.parts(); part++) {
            int start = HEAD + form.groupOf(part) * Symbols.GROUP;
            requireZeros(symbols, next, start, InvalidCodeException.Reason.OUTSIDE_FORM);
            next = start + form.capacity();
            checkPart(symbols, start, next);
        }
        requireZeros(symbols, next, StrokeCode.LENGTH, InvalidCodeException.Reason.OUTSIDE_FORM);
        return symbols;
    }

    private static void checkPart(String symbols, int start, int limit) {
        int end = start;
        if (symbols.charAt(start) == 'a') {
            end += Symbols.GROUP;
        } else {
            for (; end < limit && symbols.charAt(end) != '0'; end++) {
                require(symbols.charAt(end) != 'a', end, InvalidCodeException.Reason.NOT_A_DIGIT);
            }
        }
        requireZeros(symbols, end, limit, InvalidCodeException.Reason.ELEMENT_AFTER_END);
    }

    private static void requireZeros(String symbols, int from, int to, InvalidCodeException.Reason reason) {
        for (int i = from; i < to; i++) {
            require(symbols.charAt(i) == '0', i, reason);
        }
    }

    private static void require(boolean holds, int index, InvalidCodeException.Reason reason) {
        if (!holds) {
            throw new InvalidCodeException(index, reason);
        }
    }
}
