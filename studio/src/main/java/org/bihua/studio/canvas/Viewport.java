package org.bihua.studio.canvas;

import javafx.geometry.Point2D;
import org.bihua.engine.sample.Box;

/** Where a sample's coordinates fall on the screen: {@code screen = sample * scale + offset}. */
public record Viewport(double scale, double offsetX, double offsetY) {
    /** Centres some content in a frame, as large as fits but no larger than {@code maxScale}. */
    public static Viewport fitting(Box content, Box frame, double maxScale) {
        double fit = Math.min(frame.width() / content.width(), frame.height() / content.height());
        double scale = fit > 0 ? Math.min(fit, maxScale) : maxScale;
        return new Viewport(
                scale, frame.centreX() - content.centreX() * scale, frame.centreY() - content.centreY() * scale);
    }

    public Point2D toScreen(double x, double y) {
        return new Point2D(x * scale + offsetX, y * scale + offsetY);
    }

    public Box toScreen(Box box) {
        return new Box(box.x() * scale + offsetX, box.y() * scale + offsetY, box.width() * scale, box.height() * scale);
    }

    public Point2D toSample(double x, double y) {
        return new Point2D((x - offsetX) / scale, (y - offsetY) / scale);
    }

    Viewport panned(double dx, double dy) {
        return new Viewport(scale, offsetX + dx, offsetY + dy);
    }

    /** Zooms so that what is at the screen point stays there. */
    Viewport zoomed(double factor, double x, double y) {
        return new Viewport(scale * factor, x + (offsetX - x) * factor, y + (offsetY - y) * factor);
    }

    /** Pans as little as brings some content into a frame. */
    Viewport revealing(Box content, Box frame) {
        Box shown = toScreen(content);
        return panned(
                Math.max(0, frame.x() - shown.x()) + Math.min(0, frame.right() - shown.right()),
                Math.max(0, frame.y() - shown.y()) + Math.min(0, frame.bottom() - shown.bottom()));
    }
}
