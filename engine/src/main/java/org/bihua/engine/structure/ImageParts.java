package org.bihua.engine.structure;

import java.util.ArrayList;
import java.util.List;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;

/** Proposes a sub-structure's pixels, which have no writing order, from where the reference form has it. */
final class ImageParts {
    /** A blob is not cut for a piece under this share of both itself and the part. */
    private static final double SLIGHT = 0.3;

    private ImageParts() {}

    static Region of(Scan scan, Region glyph, Reference reference, SubStructure row) {
        Square.Sums sums = new Square.Sums();
        scan.runsOf(glyph).forEach(run -> sums.addLine(run.left(), run.y() + 0.5, run.right(), run.y() + 0.5));
        Square square = sums.square();
        int segments = reference.cut(row).segments();
        Chain part = reference.chain().part(row.position(), segments);
        Chain rest = reference.chain().remainder(row.position(), segments);
        Handwriting.Area nearer =
                (x, y) -> distance(part, square.x(x), square.y(y)) < distance(rest, square.x(x), square.y(y));
        Region allNear = scan.select(glyph, nearer);
        List<Region> pieces = new ArrayList<>();
        for (Region blob : scan.marksOf(glyph)) {
            Region near = blob.intersection(allNear);
            double slight = SLIGHT * Math.min(blob.size(), allNear.size());
            if (near.size() > slight) {
                pieces.add(blob.size() - near.size() > slight ? near : blob);
            }
        }
        return Region.unionOf(pieces);
    }

    private static double distance(Chain chain, double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (Segment segment : chain.segments()) {
            if (!segment.virtual()) {
                least = Math.min(
                        least, Curves.distance(x - segment.x0(), y - segment.y0(), segment.dx(), segment.dy()));
            }
        }
        return least;
    }
}
