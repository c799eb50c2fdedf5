package org.bihua.projects.formats.truth;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Region;

/** A polygon through pixels. Those on its edge are inside. */
public final class Outline {
    private final Path2D path = new Path2D.Double();

    private Outline() {}

    /** Through the corners x0, y0, x1, y1 and so on. */
    public static Outline through(double... xy) {
        Outline outline = new Outline();
        outline.path.moveTo(xy[0], xy[1]);
        for (int i = 2; i < xy.length; i += 2) {
            outline.path.lineTo(xy[i], xy[i + 1]);
        }
        outline.path.closePath();
        return outline;
    }

    /** The upright box around its pixels. */
    public Box box() {
        Rectangle2D bounds = path.getBounds2D();
        return new Box(bounds.getX(), bounds.getY(), bounds.getWidth() + 1, bounds.getHeight() + 1);
    }

    /** Those of an image's pixels that it holds. */
    Region select(BitSet pixels, GreyImage image) {
        Box box = box();
        int width = image.width();
        int left = (int) Math.max(0, box.x());
        int right = (int) Math.min(width, box.right());
        Region.Builder inside = new Region.Builder();
        for (int y = (int) Math.max(0, box.y()); y < Math.min(image.height(), box.bottom()); y++) {
            for (int x = left; x < right; x++) {
                if (pixels.get(y * width + x) && path.intersects(x - 0.25, y - 0.25, 0.5, 0.5)) {
                    inside.add(y * width + x, y * width + x + 1);
                }
            }
        }
        return inside.build();
    }
}
