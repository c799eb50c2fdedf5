package org.bihua.engine.strokecode;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * How a glyph is divided, in two levels (the paper's table 1). The symbols describe the whole, its first half and its
 * second half: 1 is left and right, 2 is top and bottom, 3 is undivided.
 */
public enum GlyphForm {
    F133,
    F131,
    F132,
    F123,
    F121,
    F122,
    F233,
    F231,
    F232,
    F213,
    F211,
    F212,
    F300;

    static final int PLACES = 9 * Symbols.GROUPS;

    private static final Map<String, GlyphForm> BY_SYMBOLS =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(GlyphForm::symbols, form -> form));

    private final String symbols = name().substring(1);
    private final int packed = Integer.parseInt(symbols, Symbols.RADIX);

    /** The form with these three symbols, such as "133". */
    public static Optional<GlyphForm> of(String symbols) {
        return Optional.ofNullable(BY_SYMBOLS.get(symbols));
    }

    static GlyphForm of(Split whole, Split first, Split second) {
        for (GlyphForm form : BY_SYMBOLS.values()) {
            if (form.split() == whole && form.splitOf(0) == first && form.splitOf(1) == second) {
                return form;
            }
        }
        throw new IllegalArgumentException("no form is " + whole + " of " + first + " and " + second);
    }

    public String symbols() {
        return symbols;
    }

    /** The number of parts, from 1 to 4. */
    public int parts() {
        return this == F300 ? 1 : partsIn(0) + partsIn(1);
    }

    public Position positionOf(int part) {
        int group = groupOf(part);
        Split half = splitOf(group / 2);
        return half == Split.NONE ? split().position(group / 2) : half.position(group % 2);
    }

    /** Which of a code's four groups of element symbols a part is written in, from 0. */
    public int groupOf(int part) {
        Objects.checkIndex(part, parts());
        return part < partsIn(0) ? part : 2 + part - partsIn(0);
    }

    int packed() {
        return packed;
    }

    Split split() {
        return Split.ofSymbol(symbols.charAt(0));
    }

    Split splitOf(int half) {
        return Split.ofSymbol(symbols.charAt(1 + half));
    }

    int partsIn(int half) {
        return splitOf(half) == Split.NONE ? 1 : 2;
    }

    /** Whether a group of element symbols can be other than 0000. */
    boolean uses(int group) {
        return this == F300 ? group * Symbols.GROUP < Symbols.WHOLE_CAPACITY : group % 2 < partsIn(group / 2);
    }

    /** A number below {@link #PLACES}, equal for two forms if a group describes the same piece of the glyph in both. */
    int placeOf(int group) {
        int whole = symbols.charAt(0) - '1';
        int half = this == F300 ? 0 : symbols.charAt(1 + group / 2) - '1';
        return (whole * 3 + half) * Symbols.GROUPS + group;
    }

    /** How many elements of a part are written. */
    int capacity() {
        return this == F300 ? Symbols.WHOLE_CAPACITY : Symbols.GROUP;
    }
}
