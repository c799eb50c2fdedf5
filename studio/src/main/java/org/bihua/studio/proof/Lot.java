package org.bihua.studio.proof;

import org.bihua.projects.proof.GlyphCount;

/**
 * A subject as it is listed.
 *
 * @param count its glyphs; for a pair, how often the two were confused
 */
record Lot(Subject subject, int count, int unconfirmed, int flagged) {
    static Lot of(Subject subject, int count) {
        return new Lot(subject, count, 0, 0);
    }

    static Lot of(Subject subject, GlyphCount count) {
        return new Lot(subject, count.glyphs(), count.glyphs() - count.confirmed(), count.flagged());
    }
}
