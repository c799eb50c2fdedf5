package org.bihua.studio.canvas;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.annotation.Sample;
import org.bihua.studio.ui.Widgets;

/** A small picture of some ink. It can be made on any thread, and its node takes the theme's colours. */
public final class Thumbnail {
    /** Enough pixels for a screen of twice the usual density. */
    private static final int DENSITY = 2;

    private static final double PADDING = 2;

    private final double width;
    private final double height;
    private final Supplier<Node> drawing;

    private Thumbnail(Handwriting handwriting, List<Patch> patches, Box context, double width, double height) {
        this.width = width;
        this.height = height;
        Box area = context.longerSide() > 0 ? context : Boxes.grown(context, 1);
        Viewport view = Viewport.fitting(area, Boxes.grown(new Box(0, 0, width, height), -PADDING), Float.MAX_VALUE);
        if (handwriting instanceof Scan scan) {
            Region region = Region.unionOf(patches.stream().map(Patch::region).toList());
            int longest = (int)
                    Math.max(1, DENSITY * view.toScreen(scan.boundsOf(region)).longerSide());
            Mask mask = Mask.of(scan, region, Color.BLACK, 1, longest);
            drawing = () -> stencil(mask.image(), view.toScreen(mask.box()));
        } else {
            String path = patches.stream()
                    .map(patch -> pathOf(((Ink) handwriting).strokesOf(patch.region()), patch.in(view)))
                    .collect(Collectors.joining());
            drawing = () -> strokes(path);
        }
    }

    /** Fits an area of a sample into a size, and shows only the region's ink in it. */
    public static Thumbnail of(Handwriting handwriting, Region region, Box context, double width, double height) {
        return new Thumbnail(handwriting, List.of(Patch.of(handwriting, region)), context, width, height);
    }

    /** As much of the start of a sample as fits at a height that can be read. */
    public static Thumbnail ofStart(Sample sample, double width, double height) {
        Handwriting handwriting = sample.handwriting();
        Row row = Row.of(handwriting, 0, sample.lines().get(0), true);
        Box box = row.box();
        double tall = row.vertical() ? Math.min(box.height(), box.width()) : box.height();
        Box start = new Box(
                box.x(),
                box.y(),
                (tall > 0 ? tall : box.width()) * (width - 2 * PADDING) / (height - 2 * PADDING),
                tall);
        List<Patch> patches = row.figures().isEmpty()
                ? List.of(Patch.of(handwriting, row.line().region()))
                : row.figures().stream()
                        .map(Figure::patch)
                        .filter(patch -> start.contains(
                                patch.box().centreX(), patch.box().centreY()))
                        .toList();
        return new Thumbnail(handwriting, patches, start, width, height);
    }

    public Node node() {
        Pane pane = Widgets.styled(new Pane(drawing.get()), "thumbnail");
        pane.setMinSize(width, height);
        pane.setPrefSize(width, height);
        pane.setMaxSize(width, height);
        pane.setClip(new Rectangle(width, height));
        return pane;
    }

    private static Node strokes(String path) {
        SVGPath strokes = Widgets.styled(new SVGPath(), "strokes");
        strokes.setContent(path);
        return strokes;
    }

    private static Node stencil(Image mask, Box place) {
        ImageView shape = new ImageView(mask);
        shape.setFitWidth(place.width());
        shape.setFitHeight(place.height());
        Rectangle pixels = Widgets.styled(new Rectangle(place.width(), place.height()), "pixels");
        pixels.relocate(place.x(), place.y());
        pixels.setClip(shape);
        return pixels;
    }

    private static String pathOf(List<Stroke> strokes, Viewport view) {
        StringBuilder path = new StringBuilder();
        for (Stroke stroke : strokes) {
            append(path, 'M', view.toScreen(stroke.x(0), stroke.y(0)));
            for (int i = 0; i < stroke.size(); i++) {
                append(path, 'L', view.toScreen(stroke.x(i), stroke.y(i)));
            }
        }
        return path.toString();
    }

    private static void append(StringBuilder path, char verb, Point2D point) {
        path.append(verb).append((float) point.getX()).append(' ').append((float) point.getY());
    }
}
