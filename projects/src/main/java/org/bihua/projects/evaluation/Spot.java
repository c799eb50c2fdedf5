package org.bihua.projects.evaluation;

import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;

/**
 * Where a glyph or a line is in its sample.
 *
 * @param points its pen points, since glyphs of ink may lie on top of each other. Empty in an image, whose pixels would
 *     take more room than all else that a round records.
 */
public record Spot(Box box, Region points) {
    public static final Spot UNKNOWN = new Spot(Box.EMPTY, Region.EMPTY);

    static Spot of(Handwriting handwriting, Region region) {
        return new Spot(handwriting.boundsOf(region), handwriting instanceof Ink ? region : Region.EMPTY);
    }

    /** Its points, or the pixels of writing in its box. */
    public Region regionIn(Handwriting handwriting) {
        return handwriting instanceof Ink ? points : handwriting.select(handwriting.writing(), box::contains);
    }
}
