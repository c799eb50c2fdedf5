package org.bihua.studio.team;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;
import org.bihua.studio.canvas.Thumbnail;
import org.bihua.studio.ui.Widgets;

/** Some ink, with pieces of it in colours that take turns. It can be made on any thread. */
record Picture(List<Thumbnail> plain, List<Thumbnail> tinted) {
    private static final int TINTS = 2;

    static Picture of(Handwriting handwriting, Region ink, List<Region> pieces, Box area, double width, double height) {
        Function<Stream<Region>, List<Thumbnail>> layers = regions -> regions.filter(region -> !region.isEmpty())
                .map(region -> Thumbnail.of(handwriting, region, area, width, height))
                .toList();
        return new Picture(layers.apply(Stream.of(ink.minus(Region.unionOf(pieces)))), layers.apply(pieces.stream()));
    }

    Node node() {
        StackPane pane = Widgets.styled(new StackPane(), "picture");
        plain.forEach(
                layer -> pane.getChildren().add(Widgets.styled(layer.node(), tinted.isEmpty() ? "alone" : "rest")));
        for (int piece = 0; piece < tinted.size(); piece++) {
            pane.getChildren().add(Widgets.styled(tinted.get(piece).node(), "tint-" + piece % TINTS));
        }
        return pane;
    }
}
