package org.bihua.studio.canvas;

import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;

/** A glyph as it lies on the sheet. */
public record Figure(Place place, AnnotatedGlyph glyph, Patch patch) {
    public Region region() {
        return patch.region();
    }

    public Box box() {
        return patch.box();
    }

    public Standing standing() {
        return Standing.of(glyph);
    }

    public boolean needsLook() {
        return Standing.needsLook(glyph);
    }
}
