package org.bihua.projects.store;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.bihua.projects.annotation.Review;
import org.jspecify.annotations.Nullable;

/** A query, as a test of what the index knows. */
record Filter(QueueQuery query) {
    boolean admits(SampleFacts sample) {
        return admitsOrigin(sample)
                && switch (query.state()) {
                    case UNCONFIRMED -> !sample.done();
                    case CONFIRMED -> sample.done();
                    case FLAGGED -> any(sample, glyph -> glyph.flag() != null);
                    default -> admitsReview(sample);
                }
                && (query.character() == null || any(sample, this::admitsLabel));
    }

    /** Goes through the glyphs that match. The character, and a state that a glyph has too, are asked of each. */
    void forEachGlyph(SampleFacts sample, Consumer<GlyphFacts> action) {
        if (admitsOrigin(sample) && admitsReview(sample)) {
            for (GlyphFacts glyph : sample.glyphs()) {
                if (admitsLabel(glyph) && admitsState(glyph)) {
                    action.accept(glyph);
                }
            }
        }
    }

    private boolean admitsOrigin(SampleFacts sample) {
        String text = query.text();
        return fits(query.writer(), sample.writer())
                && fits(query.source(), sample.source())
                && fits(query.kind(), sample.kind())
                && fits(query.medium(), sample.medium())
                && (text.isEmpty()
                        || sample.text().contains(text)
                        || sample.source().contains(text)
                        || sample.writer().contains(text));
    }

    private boolean admitsReview(SampleFacts sample) {
        return switch (query.state()) {
            case TO_REVIEW -> sample.toReview();
            case RETURNED -> sample.review() == Review.State.RETURNED;
            case ACCEPTED -> sample.review() == Review.State.ACCEPTED;
            default -> true;
        };
    }

    private boolean admitsState(GlyphFacts glyph) {
        return switch (query.state()) {
            case UNCONFIRMED -> !glyph.confirmed();
            case CONFIRMED -> glyph.confirmed();
            case FLAGGED -> glyph.flag() != null;
            default -> true;
        };
    }

    private boolean admitsLabel(GlyphFacts glyph) {
        return fits(query.character(), glyph.label());
    }

    private static <T> boolean fits(@Nullable T wanted, T value) {
        return wanted == null || wanted.equals(value);
    }

    /** A stream for each of a million samples would take several times as long. */
    private static boolean any(SampleFacts sample, Predicate<GlyphFacts> test) {
        for (GlyphFacts glyph : sample.glyphs()) {
            if (test.test(glyph)) {
                return true;
            }
        }
        return false;
    }
}
