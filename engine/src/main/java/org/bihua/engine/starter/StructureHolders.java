package org.bihua.engine.starter;

import java.awt.geom.Line2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.reference.Forms;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.structure.Position;
import org.bihua.engine.structure.SubStructure;

/**
 * Finds the hanzi that hold one sub-structure. Those that have it as their radical, in the right strokes, are models.
 * Another holds it if its strokes there have the types and the shape of a model's, and stand clear of the rest.
 */
final class StructureHolders {
    private static final int POINTS = 5;

    /** The furthest that a stroke may lie from its counterpart on average, as a share of the part's box. */
    private static final double TOLERANCE = 0.12;

    private static final double RADICAL_TOLERANCE = 0.22;
    private static final int FEWEST_ALIKE = 3;

    /** Strokes that meet within this distance of an end touch, and do not cross. */
    private static final double TOUCH = 0.045;

    private static final double ENDING = 0.035;

    private final SubStructure row;
    private final StructureSources sources;

    StructureHolders(SubStructure row, StructureSources sources) {
        this.row = row;
        this.sources = sources;
    }

    List<String> among(List<String> hanzi) throws IOException {
        List<Part> parts = hanzi.stream()
                .filter(label -> strokesOf(label).size() > row.strokeCount())
                .map(this::partOf)
                .toList();
        List<Part> radicals = new ArrayList<>();
        for (Part part : parts) {
            if (sources.hasRadical(part.label, row.name())
                    && sources.radicalStrokes(part.label).equals(part.indices)) {
                radicals.add(part);
            }
        }
        // The two packages disagree on some radicals, as of 骂, and the strokes that they then give are odd ones out.
        int alike = Math.min(FEWEST_ALIKE, radicals.size() / 2);
        List<Part> models = radicals.stream()
                .filter(part -> radicals.stream().filter(part::resembles).count() >= alike)
                .toList();
        return parts.stream()
                .filter(part -> radicals.contains(part)
                        ? models.stream().anyMatch(model -> part.liesWithin(RADICAL_TOLERANCE, model))
                        : models.stream().anyMatch(part::resembles) && part.standsClear())
                .map(Part::label)
                .toList();
    }

    private static List<Stroke> strokesOf(String label) {
        return Forms.shipped().of(label).get(0).strokes();
    }

    private Part partOf(String label) {
        List<Stroke> all = strokesOf(label);
        int from = row.position() == Position.HEAD ? 0 : all.size() - row.strokeCount();
        int to = from + row.strokeCount();
        String types = sources.strokeTypes(label);
        List<Stroke> rest = new ArrayList<>(all);
        rest.subList(from, to).clear();
        return new Part(
                label,
                IntStream.range(from, to).boxed().toList(),
                // The package has two letters for a dot.
                types.length() == all.size() ? types.substring(from, to).replace('d', 'k') : "",
                all.subList(from, to),
                rest);
    }

    /** The part of a stroke's path that has this share of its length behind it. */
    private static double[] pointAt(Stroke stroke, double share) {
        double left = share * stroke.length();
        int i = 0;
        while (i + 2 < stroke.size() && left > stroke.slice(i, i + 2).length()) {
            left -= stroke.slice(i, i + 2).length();
            i++;
        }
        double along = left / stroke.slice(i, i + 2).length();
        return new double[] {
            stroke.x(i) + along * (stroke.x(i + 1) - stroke.x(i)), stroke.y(i) + along * (stroke.y(i + 1) - stroke.y(i))
        };
    }

    private static boolean cross(Stroke one, Stroke other) {
        List<Line2D> lines = innerLines(other);
        return innerLines(one).stream().anyMatch(line -> lines.stream().anyMatch(line::intersectsLine));
    }

    /** As the uprights of 共 do, which are no 艹. */
    private static boolean endsOn(Stroke one, Stroke other) {
        int last = one.size() - 1;
        return innerLines(other).stream().anyMatch(line -> line.ptSegDist(one.x(last), one.y(last)) < ENDING);
    }

    private static List<Line2D> innerLines(Stroke stroke) {
        int steps = 2 * POINTS;
        double margin = Math.min(0.5, TOUCH / stroke.length());
        List<double[]> points = IntStream.rangeClosed(0, steps)
                .mapToObj(step -> pointAt(stroke, margin + (1 - 2 * margin) * step / steps))
                .toList();
        return IntStream.range(0, steps)
                .<Line2D>mapToObj(i -> new Line2D.Double(
                        points.get(i)[0], points.get(i)[1], points.get(i + 1)[0], points.get(i + 1)[1]))
                .toList();
    }

    private record Part(String label, List<Integer> indices, String types, List<Stroke> strokes, List<Stroke> rest) {
        boolean resembles(Part other) {
            return !types.isEmpty() && types.equals(other.types) && liesWithin(TOLERANCE, other);
        }

        boolean liesWithin(double tolerance, Part other) {
            Box box = Ink.of(strokes).extent();
            Box otherBox = Ink.of(other.strokes).extent();
            for (int i = 0; i < strokes.size(); i++) {
                double distance = 0;
                for (int point = 0; point < POINTS; point++) {
                    double[] mine = pointAt(strokes.get(i), point / (POINTS - 1.0));
                    double[] theirs = pointAt(other.strokes.get(i), point / (POINTS - 1.0));
                    distance += Math.hypot(
                            (mine[0] - box.x()) / box.width() - (theirs[0] - otherBox.x()) / otherBox.width(),
                            (mine[1] - box.y()) / box.height() - (theirs[1] - otherBox.y()) / otherBox.height());
                }
                if (distance > POINTS * tolerance) {
                    return false;
                }
            }
            return true;
        }

        boolean standsClear() {
            return strokes.stream().noneMatch(stroke -> rest.stream()
                    .anyMatch(other -> cross(stroke, other) || endsOn(stroke, other)));
        }
    }
}
