package org.bihua.engine.reference;

import org.bihua.engine.support.Internal;

/** Glyphs that have alike sizes and spacing in a line. */
@Internal
public enum GlyphKind {
    HANZI,
    /** A digit or a Latin letter. */
    DIGIT,
    PUNCTUATION;

    public static GlyphKind of(String label) {
        int first = label.codePointAt(0);
        if (Character.isIdeographic(first) || Character.getType(first) == Character.PRIVATE_USE) {
            return HANZI;
        }
        return switch (Character.getType(first)) {
            case Character.DECIMAL_DIGIT_NUMBER, Character.UPPERCASE_LETTER, Character.LOWERCASE_LETTER -> DIGIT;
            case Character.OTHER_LETTER, Character.UNASSIGNED -> HANZI;
            default -> PUNCTUATION;
        };
    }
}
