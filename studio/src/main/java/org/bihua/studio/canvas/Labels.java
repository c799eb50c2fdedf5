package org.bihua.studio.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.bihua.engine.sample.Box;
import org.bihua.studio.ui.Legible;
import org.bihua.studio.ui.Theme;

/** The labels of one row, in the screen's coordinates: above a row, and to the right of a column. */
final class Labels {
    private static final double SMALLEST = 15;
    private static final double LARGEST = 34;
    private static final double GAP = 9;
    private static final double SIGN = 14;
    private static final double LONGEST_IN_SQUARES = 2.5;
    private static final double FONT_SHARE = 0.72;

    private final Row row;
    private final double size;
    private final List<Chip> chips = new ArrayList<>();

    Labels(Row row, Viewport view, Box screen) {
        this.row = row;
        Box shown = row.along(view.toScreen(row.box()));
        int count = Math.max(1, row.figures().size());
        double room = row.stacked() ? screen.width() - LARGEST : shown.width();
        size = count == 1 ? LARGEST : Math.max(SMALLEST, Math.min(LARGEST, room / count - 2));
        double across = row.vertical() ? shown.bottom() + GAP : shown.y() - GAP - size;
        double free = row.stacked() ? shown.centreX() - count * (size + 1) / 2 : Double.NEGATIVE_INFINITY;
        for (Figure figure : row.figures()) {
            double length =
                    row.vertical() ? size : lengthOf(Legible.of(figure.glyph().label()));
            double centred = row.along(view.toScreen(figure.box())).centreX() - length / 2;
            double start = row.stacked() ? free : Math.max(free, centred);
            chips.add(new Chip(figure, row.along(new Box(start, across, length, size))));
            free = start + length + 1;
        }
    }

    /** Whether any label would lie on a box of the screen. */
    boolean cover(Box box) {
        return chips.stream().anyMatch(chip -> Boxes.meet(Boxes.grown(chip.box(), -GAP / 2), box));
    }

    Optional<Figure> at(double x, double y) {
        return chips.stream()
                .filter(chip -> chip.box().contains(x, y))
                .map(Chip::figure)
                .findFirst();
    }

    void paint(GraphicsContext g, Place selected, Box screen, Palette palette) {
        for (Chip chip : chips) {
            if (Boxes.meet(chip.box(), screen)) {
                paint(g, chip, chip.figure().place().equals(selected), palette);
            }
        }
    }

    private void paint(GraphicsContext g, Chip chip, boolean selected, Palette palette) {
        Box box = chip.box();
        Figure figure = chip.figure();
        Color fill = figure.needsLook() ? palette.doubtFill() : Palette.faded(palette.paper(), 0.92);
        Boxes.fill(g, box, selected ? palette.accent() : fill, 7);
        g.setFont(Theme.font(Math.rint(size * FONT_SHARE)));
        g.setFill(selected ? palette.paper() : palette.text());
        g.fillText(Legible.of(figure.glyph().label()), box.centreX(), box.centreY(), box.width());
        Point2D at = row.vertical()
                ? new Point2D(box.right() + SIGN / 2 + 2, box.centreY())
                : new Point2D(box.centreX(), box.y() - SIGN / 2 - 2);
        boolean confirmed = figure.glyph().confirmed();
        if (figure.glyph().flag() != null) {
            Point2D aside = confirmed && size >= 2 * SIGN ? row.point(SIGN / 2, 0) : Point2D.ZERO;
            paintFlag(g, at.add(aside), palette);
            if (!aside.equals(Point2D.ZERO)) {
                paintTick(g, at.subtract(aside), palette);
            }
        } else if (confirmed) {
            paintTick(g, at, palette);
        } else if (figure.needsLook()) {
            Boxes.fill(g, new Box(at.getX() - SIGN / 2, at.getY() - SIGN / 2, SIGN, SIGN), palette.doubt(), SIGN);
            g.setFont(Theme.font(SIGN - 3));
            g.setFill(palette.paper());
            g.fillText(figure.standing() == Standing.UNSEEN ? "!" : "?", at.getX(), at.getY());
        }
    }

    private static void paintTick(GraphicsContext g, Point2D at, Palette palette) {
        g.setStroke(palette.done());
        g.setLineWidth(1.8);
        g.strokePolyline(
                new double[] {at.getX() - 4, at.getX() - 1, at.getX() + 4},
                new double[] {at.getY() + 1, at.getY() + 4, at.getY() - 2},
                3);
    }

    private static void paintFlag(GraphicsContext g, Point2D at, Palette palette) {
        double left = Math.rint(at.getX()) - 5;
        double top = Math.rint(at.getY()) - 6;
        g.setFill(palette.flag());
        g.fillRect(left, top, 2, 13);
        g.fillPolygon(new double[] {left + 2, left + 12, left + 2}, new double[] {top, top + 4, top + 8}, 3);
    }

    /** Digits, letters and punctuation take less room than a Chinese character. A long label is squeezed. */
    private double lengthOf(String label) {
        double squares = label.codePoints()
                .mapToDouble(point -> Character.isIdeographic(point) ? 1 : 0.7)
                .sum();
        return size * Math.min(squares, LONGEST_IN_SQUARES);
    }

    private record Chip(Figure figure, Box box) {}
}
