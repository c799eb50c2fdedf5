package org.bihua.studio.canvas;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;

/** A sample made ready for painting and pointing. Make it off the JavaFX thread: a large scan takes a while. */
public abstract sealed class Surface permits InkSurface, ScanSurface {
    public static Surface of(Handwriting handwriting) {
        return handwriting instanceof Ink ink ? new InkSurface(ink) : new ScanSurface((Scan) handwriting);
    }

    public abstract Handwriting handwriting();

    Region writing() {
        return handwriting().writing();
    }

    /** The colours that read well on this surface's paper. */
    abstract Palette palette();

    /** Paints what lies under the ink, as far as it is on the screen. */
    abstract void paintPaper(GraphicsContext g, Viewport view, Box screen);

    /** Paints some ink. {@code penWidth} is in pixels of the screen; a scan has its own. */
    abstract void paint(GraphicsContext g, Viewport view, Region region, Color colour, double penWidth);

    /** The unit of a region that is nearest to a point, if one is within reach. */
    abstract Optional<Near> nearest(Region region, Point2D point, double reach);

    record Near(int unit, double distance) {}
}
