package org.bihua.studio.canvas;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.studio.ui.Caches;

/** An image, with its ink tinted by masks laid over it. Both are only as fine as the zoom needs. */
final class ScanSurface extends Surface {
    private static final int MASKS_KEPT = 6000;
    private static final int LONGEST_MASK = 2048;

    private final Scan scan;
    private final Region writing;
    private final Pyramid pyramid;
    private final Map<Tinted, Mask> masks = Caches.keeping(MASKS_KEPT);

    ScanSurface(Scan scan) {
        this.scan = scan;
        this.writing = scan.writing();
        this.pyramid = new Pyramid(scan.image());
    }

    @Override
    public Handwriting handwriting() {
        return scan;
    }

    @Override
    Region writing() {
        return writing;
    }

    @Override
    Palette palette() {
        return pyramid.isDark() ? Palette.DARK : Palette.LIGHT;
    }

    @Override
    void paintPaper(GraphicsContext g, Viewport view, Box screen) {
        pyramid.paint(g, view, screen);
        Boxes.outline(
                g, view.toScreen(scan.extent()), Palette.faded(Palette.current().faint(), 0.4), 1, 0);
    }

    @Override
    void paint(GraphicsContext g, Viewport view, Region region, Color colour, double penWidth) {
        if (!region.isEmpty()) {
            int step = 1 << Pyramid.levelFor(view);
            Mask mask = masks.computeIfAbsent(
                    new Tinted(region, colour, step), tinted -> Mask.of(scan, region, colour, step, LONGEST_MASK));
            Box place = view.toScreen(mask.box());
            g.drawImage(mask.image(), place.x(), place.y(), place.width(), place.height());
        }
    }

    @Override
    Optional<Near> nearest(Region region, Point2D point, double reach) {
        return scan.runsOf(region).stream()
                .filter(run -> Math.abs(run.y() + 0.5 - point.getY()) <= reach + 1)
                .map(run -> {
                    int x = Math.max(run.left(), Math.min(run.right() - 1, (int) point.getX()));
                    double distance = Math.max(0, point.distance(x + 0.5, run.y() + 0.5) - Math.sqrt(0.5));
                    return new Near(run.y() * scan.image().width() + x, distance);
                })
                .filter(near -> near.distance() <= reach)
                .min(Comparator.comparingDouble(Near::distance));
    }

    private record Tinted(Region region, Color colour, int step) {}
}
