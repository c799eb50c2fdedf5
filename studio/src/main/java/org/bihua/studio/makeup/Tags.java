package org.bihua.studio.makeup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import org.bihua.engine.sample.Box;
import org.bihua.engine.strokecode.Element;
import org.bihua.studio.canvas.Boxes;
import org.bihua.studio.canvas.Viewport;

/** Where the names of a glyph's parts and the numbers of its elements lie on the screen, clear of each other. */
record Tags(List<Box> parts, List<Box> elements) {
    /** Ink with more is no one character, and its tags could not be read. */
    static final int MOST_ELEMENTS = 60;

    private static final double NAME_HEIGHT = 24;
    private static final double NAME_PADDING = 30;
    private static final double NAME_CHARACTER = 15;
    private static final double NAME_GAP = 14;
    private static final double WIDTH = 34;
    private static final double HEIGHT = 18;
    /** The places that are tried along an element, the best first. */
    private static final double[] SHARES = {0.5, 0.3, 0.7, 0.12, 0.88};
    /** A tag that is this far from other elements is plainly not theirs. */
    private static final double CLEAR = 26;

    private static final int SAMPLES = 8;

    static Tags of(Dissection glyph, Viewport view) {
        List<Box> taken = new ArrayList<>();
        Box whole = view.toScreen(glyph.cutout().boundsOf(glyph.cutout().region()));
        for (ShownPart part : glyph.parts()) {
            taken.add(nameBox(part, view.toScreen(part.box()), whole, taken));
        }
        List<List<Point2D>> lines = glyph.analysis().elements().stream()
                .limit(MOST_ELEMENTS)
                .map(element -> onScreen(element, view))
                .toList();
        List<List<Point2D>> samples = lines.stream().map(Tags::samplesOf).toList();
        for (int i = 0; i < lines.size(); i++) {
            List<Point2D> others = new ArrayList<>();
            for (int other = 0; other < lines.size(); other++) {
                others.addAll(other == i ? List.of() : samples.get(other));
            }
            taken.add(Collections.max(
                    placesBeside(lines.get(i)), Comparator.comparingDouble(box -> roomOf(box, others, taken))));
        }
        int named = glyph.parts().size();
        return new Tags(taken.subList(0, named), taken.subList(named, taken.size()));
    }

    static List<Point2D> onScreen(Element element, Viewport view) {
        return element.points().stream()
                .map(point -> view.toScreen(point.x(), point.y()))
                .toList();
    }

    static Optional<Integer> indexAt(List<Box> tags, Point2D point) {
        return IntStream.range(0, tags.size())
                .filter(i -> tags.get(i).contains(point.getX(), point.getY()))
                .boxed()
                .reduce((under, over) -> over);
    }

    /** Above the glyph, or below it for a part that lies low. */
    private static Box nameBox(ShownPart part, Box ink, Box whole, List<Box> taken) {
        double width = NAME_PADDING
                + NAME_CHARACTER * part.name().codePointCount(0, part.name().length());
        boolean low = ink.y() - whole.y() > whole.bottom() - ink.bottom() + NAME_HEIGHT;
        Box box = new Box(
                ink.centreX() - width / 2,
                low ? whole.bottom() + NAME_GAP : whole.y() - NAME_GAP - NAME_HEIGHT,
                width,
                NAME_HEIGHT);
        while (meetsAny(box, taken)) {
            box = new Box(box.x() + NAME_GAP, box.y(), width, NAME_HEIGHT);
        }
        return box;
    }

    private static List<Box> placesBeside(List<Point2D> line) {
        List<Box> places = new ArrayList<>();
        for (double share : SHARES) {
            Point2D at = along(line, share);
            Point2D heading = along(line, share + 0.05)
                    .subtract(along(line, share - 0.05))
                    .normalize();
            for (int side = 1; side >= -1; side -= 2) {
                Point2D centre =
                        at.add(side * heading.getY() * (WIDTH / 2 + 2), -side * heading.getX() * (HEIGHT / 2 + 4));
                places.add(new Box(centre.getX() - WIDTH / 2, centre.getY() - HEIGHT / 2, WIDTH, HEIGHT));
            }
        }
        return places;
    }

    private static double roomOf(Box box, List<Point2D> others, List<Box> taken) {
        double room = CLEAR;
        for (Point2D other : others) {
            room = Math.min(room, other.distance(box.centreX(), box.centreY()));
        }
        return meetsAny(box, taken) ? room - 2 * CLEAR : room;
    }

    private static boolean meetsAny(Box box, List<Box> taken) {
        return taken.stream().anyMatch(other -> Boxes.meet(Boxes.grown(box, 1), other));
    }

    private static List<Point2D> samplesOf(List<Point2D> line) {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToObj(i -> along(line, (double) i / SAMPLES))
                .toList();
    }

    /** The point at a share of a line's length. */
    private static Point2D along(List<Point2D> line, double share) {
        double left = share
                * IntStream.range(1, line.size())
                        .mapToDouble(i -> line.get(i - 1).distance(line.get(i)))
                        .sum();
        for (int i = 1; i < line.size(); i++) {
            double step = line.get(i - 1).distance(line.get(i));
            if (left < step) {
                return line.get(i - 1).interpolate(line.get(i), left / step);
            }
            left -= step;
        }
        return line.get(line.size() - 1);
    }
}
