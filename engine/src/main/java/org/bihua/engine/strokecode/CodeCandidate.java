package org.bihua.engine.strokecode;

/**
 * A character that a glyph may be.
 *
 * @param read the code of the glyph that matched: its usual one, or that of another reading of a doubtful stroke
 * @param matched the character's code that it matched
 * @param confidence from 0 to 1; those of a glyph's candidates add up to at most 1
 */
public record CodeCandidate(String label, StrokeCode read, StrokeCode matched, double confidence) {
    public double ds() {
        return read.ds(matched);
    }

    public double db() {
        return read.db(matched);
    }
}
