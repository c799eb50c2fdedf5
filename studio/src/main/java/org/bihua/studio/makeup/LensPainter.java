package org.bihua.studio.makeup;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Region;
import org.bihua.engine.strokecode.Divider;
import org.bihua.studio.canvas.Boxes;
import org.bihua.studio.canvas.Cutout;
import org.bihua.studio.canvas.Palette;
import org.bihua.studio.canvas.Viewport;
import org.bihua.studio.ui.Theme;

/** Paints one frame of the lens: the ink, and over it the layers that are switched on. */
record LensPainter(Lens lens, Dissection glyph, Viewport view, Tags tags) {
    private static final double PEN = 8;
    /** How far a divider reaches beyond the glyph, to where its grip is. */
    private static final double OVERHANG = 16;

    private static final double GRIP = 5;

    void paint(GraphicsContext g) {
        Palette palette = Palette.current();
        paintInk(g, palette);
        if (lens.formLayer.get()) {
            for (int i = 0; i < glyph.analysis().cuts().size(); i++) {
                paintDivider(g, palette, i);
            }
        }
        if (lens.elementsLayer.get()) {
            for (int i = 0; i < glyph.analysis().elements().size(); i++) {
                paintElement(g, palette, i);
            }
            for (int i = 0; i < tags.elements().size(); i++) {
                paintNumber(g, palette, i);
            }
        }
        if (lens.partsLayer.get()) {
            for (int i = 0; i < glyph.parts().size(); i++) {
                paintName(g, palette, i);
            }
        }
    }

    /** A divider on the screen, from end to end. Only those ends that lie at the glyph's edge overhang it. */
    Box dividerBox(int index) {
        Divider divider = glyph.analysis().dividers().get(index);
        Box line = view.toScreen(Box.between(
                divider.from().x(),
                divider.from().y(),
                divider.to().x(),
                divider.to().y()));
        Box whole = view.toScreen(glyph.analysis().box());
        return divider.vertical()
                ? overhanging(line.transposed(), whole.transposed()).transposed()
                : overhanging(line, whole);
    }

    static void stroke(GraphicsContext g, List<Point2D> points, Color colour, double width) {
        g.setStroke(colour);
        g.setLineWidth(width);
        g.beginPath();
        points.forEach(point -> g.lineTo(point.getX(), point.getY()));
        g.stroke();
    }

    private static Box overhanging(Box line, Box whole) {
        return Box.between(
                line.x() - (line.x() < whole.x() + 1 ? OVERHANG : 0),
                line.y(),
                line.right() + (line.right() > whole.right() - 1 ? OVERHANG : 0),
                line.bottom());
    }

    /** Ink is pale under the elements, which are drawn on it. */
    private void paintInk(GraphicsContext g, Palette palette) {
        double wash = lens.elementsLayer.get() ? 0.55 : 0;
        Cutout cutout = glyph.cutout();
        List<ShownPart> parts = lens.partsLayer.get() ? glyph.parts() : List.of();
        for (int i = 0; i < parts.size(); i++) {
            Boxes.fill(
                    g, Boxes.grown(view.toScreen(parts.get(i).box()), PEN), Palette.faded(palette.tint(i), 0.1), PEN);
        }
        cutout.paint(g, view, cutout.region(), palette.faint().interpolate(palette.paper(), wash), PEN);
        for (int i = 0; i < parts.size(); i++) {
            cutout.paint(g, view, parts.get(i).region(), palette.tint(i).interpolate(palette.paper(), 0.8 * wash), PEN);
        }
        Region picked = lens.picked.get().intersection(cutout.region());
        if (!picked.isEmpty()) {
            cutout.paint(g, view, picked, palette.picked().interpolate(palette.paper(), wash / 2), PEN + 2);
            g.setLineDashes(4, 3);
            Boxes.outline(g, Boxes.grown(view.toScreen(cutout.boundsOf(picked)), PEN), palette.picked(), 1, 0);
            g.setLineDashes();
        }
    }

    private void paintDivider(GraphicsContext g, Palette palette, int index) {
        boolean selected = lens.target.get().equals(Target.divider(index));
        Box line = dividerBox(index);
        List<Point2D> ends = List.of(new Point2D(line.x(), line.y()), new Point2D(line.right(), line.bottom()));
        g.setLineDashes(6, 5);
        stroke(g, ends, palette.accent(), selected ? 2.5 : 1.2);
        g.setLineDashes();
        for (Point2D end : ends) {
            Box grip = Boxes.grown(new Box(end.getX(), end.getY(), 0, 0), GRIP);
            Boxes.fill(g, grip, selected ? palette.accent() : palette.paper(), 2 * GRIP);
            Boxes.outline(g, grip, palette.accent(), 1.2, 2 * GRIP);
        }
    }

    /** A dot marks where it starts, so that two elements that meet are not taken for one. */
    private void paintElement(GraphicsContext g, Palette palette, int index) {
        boolean selected = lens.target.get().equals(Target.element(index));
        Color colour = selected ? palette.accent() : palette.text();
        List<Point2D> line = Tags.onScreen(glyph.analysis().elements().get(index), view);
        stroke(g, line, colour, selected ? 5 : 1.5);
        Boxes.fill(g, Boxes.grown(new Box(line.get(0).getX(), line.get(0).getY(), 0, 0), 3), colour, 6);
    }

    private void paintNumber(GraphicsContext g, Palette palette, int index) {
        boolean selected = lens.target.get().equals(Target.element(index));
        Box tag = tags.elements().get(index);
        Color colour = selected ? palette.paper() : palette.text();
        Boxes.fill(g, tag, selected ? palette.accent() : Palette.faded(palette.paper(), 0.9), tag.height());
        Boxes.outline(g, tag, selected ? palette.accent() : palette.faint(), 1, tag.height());
        g.setFont(Theme.font(11));
        g.setFill(colour);
        g.fillText(Integer.toString(index + 1), tag.x() + 10, tag.centreY());
        g.save();
        g.translate(tag.centreX() + 1, tag.centreY() - Pictograms.TYPE_SIDE / 2);
        g.setStroke(selected ? colour : palette.accent());
        g.setLineWidth(1.5);
        g.beginPath();
        g.appendSVGPath(Pictograms.pathOf(glyph.analysis().elements().get(index).type()));
        g.stroke();
        g.restore();
    }

    /** A person's part has a filled tag, and a proposed one a broken outline. */
    private void paintName(GraphicsContext g, Palette palette, int index) {
        ShownPart part = glyph.parts().get(index);
        Box tag = tags.parts().get(index);
        Color tint = palette.tint(index);
        Boxes.fill(g, tag, part.proposed() ? palette.paper() : tint, 8);
        g.setLineDashes(part.proposed() ? 3 : 0);
        Boxes.outline(g, tag, tint, 1.2, 8);
        g.setLineDashes();
        g.setFont(Theme.font(15));
        g.setFill(part.proposed() ? tint : palette.paper());
        g.fillText(part.title(), tag.centreX(), tag.centreY());
    }
}
