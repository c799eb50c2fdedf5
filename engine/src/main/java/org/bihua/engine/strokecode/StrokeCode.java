package org.bihua.engine.strokecode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The 22 symbols that spell a glyph: 3 of statistics, 3 of form, and four groups of 4 for its elements. */
public final class StrokeCode {
    public static final int LENGTH = 22;

    private final int statistics;
    private final GlyphForm form;
    private final long elements;

    StrokeCode(int statistics, GlyphForm form, long elements) {
        this.statistics = statistics;
        this.form = form;
        this.elements = elements;
    }

    /**
     * Reads 22 symbols, with or without spaces. {@link SubStructureCodes#parse} also checks that the ids exist.
     *
     * @throws InvalidCodeException with the position and the reason
     */
    public static StrokeCode parse(String text) {
        String symbols = CodeSyntax.checked(text);
        return new StrokeCode(
                Integer.parseInt(symbols.substring(0, CodeSyntax.STATISTICS), Symbols.RADIX),
                GlyphForm.of(symbols.substring(CodeSyntax.STATISTICS, CodeSyntax.HEAD))
                        .orElseThrow(),
                Long.parseUnsignedLong(symbols.substring(CodeSyntax.HEAD), Symbols.RADIX));
    }

    public int crossings() {
        return Symbols.at(statistics, 0, CodeSyntax.STATISTICS);
    }

    public int horizontals() {
        return Symbols.at(statistics, 1, CodeSyntax.STATISTICS);
    }

    public int verticals() {
        return Symbols.at(statistics, 2, CodeSyntax.STATISTICS);
    }

    public GlyphForm form() {
        return form;
    }

    /** The six groups: statistics, form, and four of elements. Form 300 runs on through the first three of those. */
    public List<String> groups() {
        List<String> groups = new ArrayList<>();
        groups.add(Symbols.text(statistics, CodeSyntax.STATISTICS));
        groups.add(form.symbols());
        for (int group = 0; group < Symbols.GROUPS; group++) {
            groups.add(Symbols.text(Symbols.group(elements, group), Symbols.GROUP));
        }
        return List.copyOf(groups);
    }

    /** The id, such as a028, that a part of the form is written as. */
    public Optional<String> subStructureOf(int part) {
        int group = Symbols.group(elements, form.groupOf(part));
        return Symbols.isId(group) ? Optional.of(Symbols.text(group, Symbols.GROUP)) : Optional.empty();
    }

    /** Ds: the share of all 22 symbols that another code has in the same place. */
    public double ds(StrokeCode other) {
        return matches(other) / (double) LENGTH;
    }

    /** Db: the share of this code's non-zero element symbols that a dictionary code has in the same place. */
    public double db(StrokeCode standard) {
        long written = Symbols.nonZero(elements);
        long matched = written & ~Symbols.nonZero(elements ^ standard.elements);
        return written == 0 ? 0 : Long.bitCount(matched) / (double) Long.bitCount(written);
    }

    /** The indices, from 0 and ascending, at which another code has another symbol. */
    public List<Integer> differencesFrom(StrokeCode other) {
        String mine = toString();
        String theirs = other.toString();
        return IntStream.range(0, LENGTH)
                .filter(i -> mine.charAt(i) != theirs.charAt(i))
                .boxed()
                .toList();
    }

    int matches(StrokeCode other) {
        return LENGTH - Symbols.differences(elements, other.elements) - Symbols.differences(head(), other.head());
    }

    private long head() {
        return (long) statistics << Integer.SIZE | form.packed();
    }

    int statistics() {
        return statistics;
    }

    long elements() {
        return elements;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StrokeCode code
                && elements == code.elements
                && statistics == code.statistics
                && form == code.form;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Long.hashCode(31 * elements) + statistics)
                + form.symbols().hashCode();
    }

    /** The 22 symbols, without spaces. */
    @Override
    public String toString() {
        return String.join("", groups());
    }
}
