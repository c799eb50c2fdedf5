package org.bihua.projects.formats.truth;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Region;

/** A polygon through pixels. Those on its edge are inside. */
public final class Outline {
    /** In pixels: how far outside the edge a pixel's centre may be. */
    private static final double REACH = 0.25;

    private final Path2D path;

    private Outline(Path2D path) {
        this.path = path;
    }

    /** Through the corners x0, y0, x1, y1 and so on. */
    public static Outline through(double... xy) {
        Path2D path = new Path2D.Double();
        path.moveTo(xy[0], xy[1]);
        for (int i = 2; i < xy.length; i += 2) {
            path.lineTo(xy[i], xy[i + 1]);
        }
        path.closePath();
        return new Outline(path);
    }

    /** The rectangle with these two pixels at opposite corners. */
    public static Outline between(double x0, double y0, double x1, double y1) {
        // An edge of no length would enclose nothing, and a stroke may be one pixel thick.
        double right = Math.max(x0, x1) + (x0 == x1 ? REACH : 0);
        double bottom = Math.max(y0, y1) + (y0 == y1 ? REACH : 0);
        double left = Math.min(x0, x1);
        double top = Math.min(y0, y1);
        return through(left, top, right, top, right, bottom, left, bottom);
    }

    public Outline moved(AffineTransform transform) {
        return new Outline(new Path2D.Double(path, transform));
    }

    /** The upright box around its pixels. */
    public Box box() {
        Rectangle2D bounds = path.getBounds2D();
        return new Box(bounds.getX(), bounds.getY(), bounds.getWidth() + 1, bounds.getHeight() + 1);
    }

    /** Those of an image's pixels that it holds. */
    public Region select(BitSet pixels, GreyImage image) {
        Box box = box();
        int width = image.width();
        int left = (int) Math.max(0, box.x());
        int right = (int) Math.min(width, box.right());
        Region.Builder inside = new Region.Builder();
        for (int y = (int) Math.max(0, box.y()); y < Math.min(image.height(), box.bottom()); y++) {
            for (int x = left; x < right; x++) {
                if (pixels.get(y * width + x) && path.intersects(x - REACH, y - REACH, 2 * REACH, 2 * REACH)) {
                    inside.add(y * width + x, y * width + x + 1);
                }
            }
        }
        return inside.build();
    }
}
