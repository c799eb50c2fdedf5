package org.bihua.studio.tables;

import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Region;
import org.bihua.projects.tables.ConfirmedGlyph;
import org.bihua.studio.canvas.Thumbnail;

/** A confirmed glyph, small enough to keep: where it is, and its pictures for a cell and for the side pane. */
record Specimen(long sample, Region region, String label, boolean missed, Thumbnail small, Thumbnail large) {
    private static final double SMALL = 26;
    private static final double LARGE = 40;

    static Specimen of(ConfirmedGlyph glyph, boolean missed) {
        Box box = glyph.handwriting().boundsOf(glyph.region());
        return new Specimen(
                glyph.sample().id(),
                glyph.region(),
                glyph.label(),
                missed,
                Thumbnail.of(glyph.handwriting(), glyph.region(), box, SMALL, SMALL),
                Thumbnail.of(glyph.handwriting(), glyph.region(), box, LARGE, LARGE));
    }
}
