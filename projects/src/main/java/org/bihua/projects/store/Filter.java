package org.bihua.projects.store;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.bihua.projects.annotation.Review;
import org.bihua.projects.store.IndexBlock.Field;
import org.jspecify.annotations.Nullable;

/** A query, as a test of one block of the index. It compares packed numbers, and unpacks only what matches. */
final class Filter {
    private static final int ANY = Vocabulary.NONE;

    private final QueueQuery query;
    private final IndexBlock block;
    private final IntPredicate isShown;
    private final int writer;
    private final int source;
    private final int label;
    private final @Nullable IntPredicate hasText;

    /** {@code isShown} is asked of intakes, and leaves out those that are undone. */
    Filter(QueueQuery query, IndexBlock block, IntPredicate isShown) {
        this.query = query;
        this.block = block;
        this.isShown = isShown;
        this.writer = numberOf(query.writer());
        this.source = numberOf(query.source());
        this.label = numberOf(query.character());
        this.hasText = query.text().isEmpty() ? null : block.vocabulary().containing(query.text());
    }

    /** Goes through the rows that match. */
    void forEachSample(IntConsumer action) {
        for (int row = 0, rows = rowsToTest(); row < rows; row++) {
            if (admits(row)) {
                action.accept(row);
            }
        }
    }

    boolean admits(int row) {
        return admitsOrigin(row)
                && switch (query.state()) {
                    case UNCONFIRMED -> block.certainty(row) != Summary.CONFIRMED;
                    case CONFIRMED -> block.certainty(row) == Summary.CONFIRMED;
                    case FLAGGED -> anyGlyph(row, place -> block.is(Field.FLAG, place));
                    default -> admitsReview(row);
                }
                && (label == ANY || anyGlyph(row, this::admitsLabel));
    }

    /** Goes through the glyphs that match. The character, and a state that a glyph has too, are asked of each. */
    void forEachGlyph(IntPredicate wanted, Consumer<GlyphFacts> action) {
        for (int row = 0, place = 0, rows = rowsToTest(); row < rows; row++) {
            for (int end = block.endOfGlyphs(row); place < end; place++) {
                if (admitsLabel(place)
                        && wanted.test(place)
                        && admitsState(place)
                        && admitsOrigin(row)
                        && admitsReview(row)) {
                    action.accept(block.glyph(row, place));
                }
            }
        }
    }

    /** Most blocks hold nothing of a given writer or source. */
    private int rowsToTest() {
        return writer == Vocabulary.ABSENT || source == Vocabulary.ABSENT ? 0 : block.size();
    }

    private boolean admitsOrigin(int row) {
        return (writer == ANY || writer == block.get(Field.WRITER, row))
                && (source == ANY || source == block.get(Field.SOURCE, row))
                && (query.kind() == null || query.kind() == block.kind(row))
                && (query.medium() == null || query.medium() == block.medium(row))
                && (hasText == null
                        || hasText.test(block.get(Field.TEXT, row))
                        || hasText.test(block.get(Field.SOURCE, row))
                        || hasText.test(block.get(Field.WRITER, row)))
                && isShown.test(block.get(Field.INTAKE, row));
    }

    private boolean admitsReview(int row) {
        return switch (query.state()) {
            case TO_REVIEW -> block.is(Field.TO_REVIEW, row);
            case RETURNED -> block.review(row) == Review.State.RETURNED;
            case ACCEPTED -> block.review(row) == Review.State.ACCEPTED;
            default -> true;
        };
    }

    private boolean admitsState(int place) {
        return switch (query.state()) {
            case UNCONFIRMED -> !block.is(Field.CONFIRMED, place);
            case CONFIRMED -> block.is(Field.CONFIRMED, place);
            case FLAGGED -> block.is(Field.FLAG, place);
            default -> true;
        };
    }

    private boolean admitsLabel(int place) {
        return label == ANY || label == block.get(Field.LABEL, place);
    }

    private boolean anyGlyph(int row, IntPredicate test) {
        for (int place = block.firstGlyph(row), end = block.endOfGlyphs(row); place < end; place++) {
            if (test.test(place)) {
                return true;
            }
        }
        return false;
    }

    private int numberOf(@Nullable String wanted) {
        return wanted == null ? ANY : block.vocabulary().numberOf(wanted);
    }
}
