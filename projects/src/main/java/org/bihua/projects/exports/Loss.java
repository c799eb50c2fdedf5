package org.bihua.projects.exports;

import java.util.List;
import java.util.Locale;

/**
 * Something that an export could not carry.
 *
 * @param examples the first few labels or sources that it befell
 */
public record Loss(Kind kind, long count, List<String> examples) {
    public Loss {
        examples = List.copyOf(examples);
    }

    /** One line in English, such as "Left out: 2 glyphs whose label is not one character of GBK (𠮷)." */
    public String message() {
        String counted = String.format(Locale.ROOT, "%,d %s%s", count, kind.unit(), count == 1 ? "" : "s");
        return (kind.leftOut() ? "Left out: " : "Not carried: ")
                + kind.wording.replace("#", counted)
                + (examples.isEmpty() ? "." : " (" + String.join(", ", examples) + ").");
    }

    /** What is missing. */
    public enum Kind {
        UNCONFIRMED(Extent.GLYPH, "# not confirmed, or returned by a reviewer"),
        UNFINISHED_LINE(Extent.GLYPH, "# in lines that cannot be written whole"),
        NOT_INK(Extent.GLYPH, "# in images, which have no pen strokes"),
        OVERLAID(Extent.GLYPH, "# in overlaid writing, which an image cannot show"),
        OUTSIDE_GBK(Extent.GLYPH, "# whose label is not one character of GBK"),
        UNFIT_LABEL(Extent.GLYPH, "# whose label is too long for the format, or has a character that it forbids"),
        TOO_LARGE(Extent.GLYPH, "# too large for a record"),
        COORDINATES(Extent.OF_GLYPH, "the exact coordinates of #, moved or scaled to fit whole numbers of 16 bits"),
        PLACES(Extent.OF_GLYPH, "the places of # in their lines"),
        BOXES(Extent.OF_GLYPH, "the boxes of #, whose lines are written only as text"),
        OUTLINES(Extent.OF_GLYPH, "which pixels within the boxes of # are their own"),
        PARTS(Extent.OF_GLYPH, "the parts of #"),
        CODES(Extent.OF_GLYPH, "the stroke codes of #"),
        FLAGS(Extent.OF_GLYPH, "the flags of #"),
        STROKES(Extent.OF_SAMPLE, "the pen strokes of #, drawn as images instead"),
        NOISE(Extent.OF_SAMPLE, "which ink was set aside as noise in #"),
        LANGUAGE(Extent.OF_SAMPLE, "the language model chosen for #"),
        REVIEWS(Extent.OF_SAMPLE, "the reviews of #"),
        WRITERS(Extent.OF_SAMPLE, "the writers of #"),
        PROVENANCE(Extent.OF_SAMPLE, "who set or confirmed what in #, and the model's candidates");

        private final Extent extent;
        private final String wording;

        Kind(Extent extent, String wording) {
            this.extent = extent;
            this.wording = wording;
        }

        /** Whether glyphs are missing altogether, and not only a detail. */
        public boolean leftOut() {
            return extent == Extent.GLYPH;
        }

        String unit() {
            return extent == Extent.OF_SAMPLE ? "sample" : "glyph";
        }
    }

    private enum Extent {
        GLYPH,
        OF_GLYPH,
        OF_SAMPLE
    }
}
