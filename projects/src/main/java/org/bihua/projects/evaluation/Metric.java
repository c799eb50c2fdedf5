package org.bihua.projects.evaluation;

/** The figures of the field. Each is a ratio of two sums over lines. */
public enum Metric {
    /** Glyphs whose first candidate is right, when their boundaries are given. */
    TOP_1("top1"),
    TOP_10("top10"),
    /** The correct rate: true characters that are neither deleted nor replaced when whole lines are read. */
    CR("CR"),
    /** The accurate rate: the same, less the inserted characters. It can be negative. */
    AR("AR"),
    /** The F-measure of the glyphs whose ink is found exactly. */
    SEG_F("segF");

    private static final int TEN = 10;

    private final String symbol;

    Metric(String symbol) {
        this.symbol = symbol;
    }

    /** Its name in tables and in JSON. */
    public String symbol() {
        return symbol;
    }

    boolean appliesTo(LineOutcome line) {
        return switch (this) {
            case TOP_1, TOP_10 -> line.placed();
            case CR, AR -> line.task().lines();
            case SEG_F -> line.placed() && line.task().lines();
        };
    }

    boolean passes(GlyphOutcome glyph) {
        return switch (this) {
            case TOP_1 -> glyph.rank() == 1;
            case TOP_10 -> glyph.rank() >= 1 && glyph.rank() <= TEN;
            case CR, AR -> glyph.right();
            case SEG_F -> glyph.wellCut();
        };
    }

    int hitsIn(LineOutcome line) {
        EditCounts edits = line.edits();
        return switch (this) {
            case TOP_1, TOP_10 -> line.count(this::passes);
            case CR -> edits.length() - edits.lost();
            case AR -> edits.length() - edits.lost() - edits.inserted();
            case SEG_F -> 2 * line.count(this::passes);
        };
    }

    int totalIn(LineOutcome line) {
        return switch (this) {
            case TOP_1, TOP_10 -> line.glyphs().size();
            case CR, AR -> line.edits().length();
            case SEG_F -> line.glyphs().size() + line.reading().size();
        };
    }
}
