package org.bihua.engine.strokecode;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;
import org.bihua.engine.support.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A code before its parts are looked up as sub-structures, with the crossings of each part, which that look-up needs.
 * The dictionary holds spellings, so it follows every change to the sub-structures.
 */
public final class Spelling {
    /** In place of a part's crossings: the part stays as it is written. */
    static final int FIXED = 0xF;

    static final int ALL_FIXED = 0xFFFF;

    private static final int LEARNED_READINGS = 3;
    private static final Pattern CROSSINGS = Pattern.compile("[0-9-]{4}");

    private final StrokeCode written;
    private final int crossings;

    Spelling(StrokeCode written, int crossings) {
        this.written = written;
        this.crossings = crossings;
    }

    /** A spelling that stands for this code whatever the sub-structures are: a typed code, for one. */
    public static Spelling of(StrokeCode code) {
        return new Spelling(code, ALL_FIXED);
    }

    /** What a glyph with a known label teaches: the spellings of its usual reading and of a few others. */
    public static List<Spelling> learnedFrom(Handwriting handwriting, Region glyph) {
        return Sketch.of(handwriting, glyph).readings(LEARNED_READINGS).stream()
                .filter(reading -> !reading.elements().isEmpty())
                .map(Analysis::spelling)
                .distinct()
                .toList();
    }

    /** Reads what {@link #toString} wrote, or a plain code. */
    public static Spelling parse(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            return of(StrokeCode.parse(text));
        }
        String crossings = text.substring(slash + 1);
        if (!CROSSINGS.matcher(crossings).matches()) {
            throw new IllegalArgumentException("four digits or dashes follow the slash, not \"" + crossings + "\"");
        }
        return new Spelling(
                StrokeCode.parse(text.substring(0, slash)),
                Integer.parseInt(crossings.replace('-', 'f'), Symbols.RADIX));
    }

    /** The code, in which each part that is a sub-structure is written as its id. */
    public StrokeCode code(SubStructureCodes subStructures) {
        GlyphForm form = written.form();
        long elements = written.elements();
        for (int part = 0; part < form.parts(); part++) {
            int group = form.groupOf(part);
            int symbols = subStructures.written(form.positionOf(part), crossingsOf(group), symbolsOf(group));
            elements = Symbols.withGroup(elements, group, symbols);
        }
        return elements == written.elements() ? written : new StrokeCode(written.statistics(), form, elements);
    }

    /** One number for each group in use, equal in two spellings if they have the same symbols for the same piece. */
    @Internal
    public List<Long> groupKeys() {
        GlyphForm form = written.form();
        return IntStream.range(0, Symbols.GROUPS)
                .filter(form::uses)
                .mapToObj(group -> (long) symbolsOf(group) * GlyphForm.PLACES + form.placeOf(group))
                .toList();
    }

    static int withCrossings(int crossings, int group, int count) {
        int shift = (Symbols.GROUPS - 1 - group) * Symbols.BITS;
        return (crossings & ~(Symbols.MASK << shift)) | (count << shift);
    }

    StrokeCode written() {
        return written;
    }

    int symbolsOf(int group) {
        return Symbols.group(written.elements(), group);
    }

    int crossingsOf(int group) {
        return Symbols.at(crossings, group, Symbols.GROUPS);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Spelling spelling
                && crossings == spelling.crossings
                && written.equals(spelling.written);
    }

    @Override
    public int hashCode() {
        return 31 * written.hashCode() + crossings;
    }

    /** The symbols, and then the crossings of each group if any may be a sub-structure: 1311334130000021130000/0---. */
    @Override
    public String toString() {
        return crossings == ALL_FIXED
                ? written.toString()
                : written + "/" + Symbols.text(crossings, Symbols.GROUPS).replace('f', '-');
    }
}
