package org.bihua.studio.canvas;

import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;

/**
 * Some ink as it lies on the sheet.
 *
 * @param box where it is shown
 * @param shift how far to the right of its true place it is shown, to spread overlaid ink out
 */
public record Patch(Region region, Box box, double shift) {
    static Patch of(Handwriting handwriting, Region region) {
        return new Patch(region, handwriting.boundsOf(region), 0);
    }

    Patch movedTo(double left) {
        return new Patch(region, new Box(left, box.y(), box.width(), box.height()), shift + left - box.x());
    }

    /** The viewport that puts this ink where it is shown. */
    Viewport in(Viewport view) {
        return view.panned(shift * view.scale(), 0);
    }
}
