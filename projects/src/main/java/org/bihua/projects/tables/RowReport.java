package org.bihua.projects.tables;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How one row of a table fares on a draw of confirmed glyphs.
 *
 * @param characters all that the row bears on
 * @param glyphs the draw, with real writing before synthesised
 * @param tried how many of those the row was tried on: heads and tails can be detected only in ink
 * @param missed those in which it was tried and not found
 * @param confusions what was found instead, the most frequent first
 */
public record RowReport(
        List<String> characters,
        List<ConfirmedGlyph> glyphs,
        int tried,
        List<ConfirmedGlyph> missed,
        List<Confusion> confusions) {
    public int detected() {
        return tried - missed.size();
    }

    /** From 0 to 1; none if there was nothing to try the row on. */
    public OptionalDouble detectionRate() {
        return tried == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) detected() / tried);
    }

    /** How often another sub-structure, by its name or id, or another character was found. */
    public record Confusion(String with, int count) {}
}
