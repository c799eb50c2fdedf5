package org.bihua.projects.store;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.Review;
import org.jspecify.annotations.Nullable;

/**
 * The facts of the samples in one range of numbers, and of their glyphs, in packed columns: about 20 bytes for a sample
 * of one glyph. It never changes. Samples are addressed by their row, and glyphs by their place among all the block's.
 */
@SuppressWarnings("EnumOrdinal") // An EnumMap would slow the test of each of a million rows.
final class IndexBlock {
    /** A block spans this power of two of sample numbers. An edit packs one block again. */
    static final int BITS = 9;

    static final IndexBlock EMPTY = new IndexBlock(0, new Vocabulary(List.of()), new Column[0]);

    private static final String BETWEEN_PARTS = "\0";
    private static final List<Medium> MEDIA = List.of(Medium.INK, Medium.IMAGE);
    private static final List<SampleKind> KINDS =
            List.of(SampleKind.CHAR, SampleKind.LINE, SampleKind.OVERLAID, SampleKind.PAGE);
    private static final List<Review.State> REVIEWS =
            List.of(Review.State.SUBMITTED, Review.State.ACCEPTED, Review.State.RETURNED);
    private static final List<Flag.Kind> FLAGS = List.of(Flag.Kind.DAMAGED, Flag.Kind.VARIANT, Flag.Kind.UNSURE);

    private final int size;
    private final Vocabulary vocabulary;
    private final Column[] columns;

    private IndexBlock(int size, Vocabulary vocabulary, Column[] columns) {
        this.size = size;
        this.vocabulary = vocabulary;
        this.columns = columns;
    }

    static long numberOf(long sample) {
        return sample >> BITS;
    }

    /** Packs samples that come in the order of their numbers. */
    private static IndexBlock of(Collection<SampleFacts> samples) {
        int glyphs = samples.stream().mapToInt(sample -> sample.glyphs().size()).sum();
        Packer packer = new Packer(samples.size(), glyphs);
        samples.forEach(packer::add);
        return packer.pack();
    }

    static IndexBlock read(ByteSource in) {
        return new IndexBlock(
                in.count(),
                new Vocabulary(in.list(in::text)),
                in.list(() -> Column.read(in)).toArray(Column[]::new));
    }

    ByteSink write(ByteSink out) {
        return out.count(size).list(vocabulary.words(), out::text).list(List.of(columns), column -> column.write(out));
    }

    /** With these samples added, or in the place of their earlier facts. */
    IndexBlock with(List<SampleFacts> newer) {
        Map<Long, SampleFacts> all = new TreeMap<>();
        for (int row = 0; row < size; row++) {
            all.put(id(row), sample(row));
        }
        newer.forEach(sample -> all.put(sample.id(), sample));
        return of(all.values());
    }

    int size() {
        return size;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    /** A field as it is packed: a text as its number in the vocabulary. */
    int get(Field field, int at) {
        return (int) columns[field.ordinal()].get(at);
    }

    String text(Field field, int at) {
        return vocabulary.textOf(get(field, at));
    }

    boolean is(Field field, int at) {
        return get(field, at) != 0;
    }

    long id(int row) {
        return columns[Field.ID.ordinal()].get(row);
    }

    float certainty(int row) {
        return Float.intBitsToFloat(get(Field.CERTAINTY, row));
    }

    Medium medium(int row) {
        return MEDIA.get(get(Field.MEDIUM, row));
    }

    SampleKind kind(int row) {
        return KINDS.get(get(Field.KIND, row));
    }

    Review.@Nullable State review(int row) {
        return is(Field.REVIEW, row) ? REVIEWS.get(get(Field.REVIEW, row) - 1) : null;
    }

    int firstGlyph(int row) {
        return row == 0 ? 0 : endOfGlyphs(row - 1);
    }

    int endOfGlyphs(int row) {
        return get(Field.END_OF_GLYPHS, row);
    }

    List<GlyphFacts> glyphs(int row) {
        GlyphFacts[] glyphs = new GlyphFacts[endOfGlyphs(row) - firstGlyph(row)];
        Arrays.setAll(glyphs, each -> glyph(row, firstGlyph(row) + each));
        return Arrays.asList(glyphs);
    }

    GlyphFacts glyph(int row, int place) {
        return new GlyphFacts(
                id(row),
                columns[Field.INK.ordinal()].get(place),
                text(Field.LABEL, place),
                is(Field.CONFIRMED, place),
                Float.intBitsToFloat(get(Field.CONFIDENCE, place)),
                is(Field.FLAG, place) ? FLAGS.get(get(Field.FLAG, place) - 1) : null,
                is(Field.RIVAL, place) ? text(Field.RIVAL, place) : null,
                is(Field.PARTS, place) ? List.of(text(Field.PARTS, place).split(BETWEEN_PARTS, -1)) : List.of());
    }

    private SampleFacts sample(int row) {
        return new SampleFacts(
                id(row),
                get(Field.INTAKE, row),
                text(Field.WRITER, row),
                text(Field.SOURCE, row),
                medium(row),
                kind(row),
                text(Field.TEXT, row),
                certainty(row),
                review(row),
                is(Field.TO_REVIEW, row),
                glyphs(row));
    }

    /** The columns in their stored order: those of samples, and from {@code INK} on those of glyphs. */
    enum Field {
        ID,
        INTAKE,
        WRITER,
        SOURCE,
        MEDIUM,
        KIND,
        TEXT,
        CERTAINTY,
        REVIEW,
        TO_REVIEW,
        END_OF_GLYPHS,
        INK,
        LABEL,
        CONFIRMED,
        CONFIDENCE,
        FLAG,
        RIVAL,
        PARTS
    }

    private static final class Packer {
        private final Vocabulary.Builder vocabulary = new Vocabulary.Builder();
        private final long[][] values;
        private int row;
        private int place;

        Packer(int samples, int glyphs) {
            values = Stream.of(Field.values())
                    .map(field -> new long[field.compareTo(Field.INK) < 0 ? samples : glyphs])
                    .toArray(long[][]::new);
        }

        void add(SampleFacts sample) {
            sample.glyphs().forEach(this::add);
            set(Field.ID, row, sample.id());
            set(Field.INTAKE, row, sample.intake());
            set(Field.WRITER, row, vocabulary.add(sample.writer()));
            set(Field.SOURCE, row, vocabulary.add(sample.source()));
            set(Field.MEDIUM, row, MEDIA.indexOf(sample.medium()));
            set(Field.KIND, row, KINDS.indexOf(sample.kind()));
            set(Field.TEXT, row, vocabulary.add(sample.text()));
            set(Field.CERTAINTY, row, Float.floatToIntBits(sample.certainty()));
            set(Field.REVIEW, row, sample.review() == null ? 0 : REVIEWS.indexOf(sample.review()) + 1);
            set(Field.TO_REVIEW, row, sample.toReview() ? 1 : 0);
            set(Field.END_OF_GLYPHS, row++, place);
        }

        private void add(GlyphFacts glyph) {
            String parts = glyph.parts().isEmpty() ? null : String.join(BETWEEN_PARTS, glyph.parts());
            set(Field.INK, place, glyph.ink());
            set(Field.LABEL, place, vocabulary.add(glyph.label()));
            set(Field.CONFIRMED, place, glyph.confirmed() ? 1 : 0);
            set(Field.CONFIDENCE, place, Float.floatToIntBits(glyph.confidence()));
            set(Field.FLAG, place, glyph.flag() == null ? 0 : FLAGS.indexOf(glyph.flag()) + 1);
            set(Field.RIVAL, place, vocabulary.add(glyph.rival()));
            set(Field.PARTS, place++, vocabulary.add(parts));
        }

        private void set(Field field, int at, long value) {
            values[field.ordinal()][at] = value;
        }

        IndexBlock pack() {
            return new IndexBlock(
                    row, vocabulary.build(), Stream.of(values).map(Column::of).toArray(Column[]::new));
        }
    }
}
