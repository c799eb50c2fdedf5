package org.bihua.studio.proof;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.PlacedGlyph;
import org.bihua.studio.canvas.Thumbnail;
import org.bihua.studio.ui.Widgets;

/** A glyph's ink at the size of a tile, perhaps with a part of it marked. It can be made on any thread. */
record Picture(Optional<Thumbnail> plain, Optional<Thumbnail> marked) {
    static final double SIZE = 64;

    static Picture of(PlacedGlyph placed, Region part) {
        Handwriting handwriting = placed.sample().handwriting();
        Region ink = placed.glyph().region();
        Line line = placed.sample().lines().get(placed.line());
        Box whole = handwriting.boundsOf(line.region());
        Box box = handwriting.boundsOf(ink);
        // A dot or a comma is not blown up to the size of a character.
        double side = Math.max(box.longerSide(), Math.min(whole.width(), whole.height()) / 2);
        Box square = new Box(box.centreX() - side / 2, box.centreY() - side / 2, side, side);
        Function<Region, Optional<Thumbnail>> drawn = region -> region.isEmpty()
                ? Optional.empty()
                : Optional.of(Thumbnail.of(handwriting, region, square, SIZE, SIZE));
        return new Picture(drawn.apply(ink.minus(part)), drawn.apply(part));
    }

    List<Node> nodes() {
        return Stream.concat(
                        plain.map(Thumbnail::node).stream(),
                        marked.map(part -> Widgets.styled(part.node(), "marked")).stream())
                .toList();
    }
}
