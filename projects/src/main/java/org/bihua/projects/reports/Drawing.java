package org.bihua.projects.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.evaluation.GlyphOutcome;
import org.bihua.projects.evaluation.LineOutcome;
import org.bihua.projects.evaluation.Spot;
import org.bihua.projects.evaluation.Task;

/** A small picture of a scored line or character, in a form that both a browser and the window can show. */
public final class Drawing {
    private static final double HEIGHT = 56;
    private static final double MAX_WIDTH = 840;
    private static final double MARGIN = 3;
    /** Between glyphs that are set side by side, as a share of their height. */
    private static final double GAP = 0.15;

    private final Handwriting handwriting;
    private final boolean spread;
    private final List<Piece> pieces = new ArrayList<>();
    private final double scale;
    private final double width;

    /** Overlaid glyphs, and those of a column, are set side by side. */
    Drawing(Handwriting handwriting, LineOutcome line) {
        this.handwriting = handwriting;
        Box whole = line.spot().box();
        spread = line.placed()
                && line.task().lines()
                && (line.task() == Task.OVERLAID_LINES || whole.height() > whole.width());
        List<Spot> spots =
                spread ? line.glyphs().stream().map(GlyphOutcome::spot).toList() : List.of(line.spot());
        double tall =
                spots.stream().mapToDouble(spot -> spot.box().height()).max().orElse(0);
        double wide = spots.stream().mapToDouble(spot -> spot.box().width()).sum() + GAP * tall * (spots.size() - 1);
        double room = line.task().lines() ? MAX_WIDTH : HEIGHT;
        double largest = Math.max(tall / (HEIGHT - 2 * MARGIN), wide / (room - 2 * MARGIN));
        scale = largest > 0 ? 1 / largest : 1;
        width = line.task().lines() ? Math.ceil(wide * scale + 2 * MARGIN) : HEIGHT;
        double left = (width - wide * scale) / 2;
        for (Spot spot : spots) {
            Box box = spot.box();
            pieces.add(new Piece(
                    spot,
                    new Box(left, (HEIGHT - box.height() * scale) / 2, box.width() * scale, box.height() * scale)));
            left += (box.width() + GAP * tall) * scale;
        }
    }

    public double width() {
        return width;
    }

    public double height() {
        return HEIGHT;
    }

    /** The pen strokes as SVG path data, which is empty for an image. */
    public String strokes() {
        StringBuilder path = new StringBuilder();
        if (handwriting instanceof Ink ink) {
            pieces.forEach(piece -> ink.strokesOf(piece.from().points()).forEach(stroke -> trace(stroke, piece, path)));
        }
        return path.toString();
    }

    /** For an image, a PNG of the whole picture in which the ink is black and the paper transparent. */
    public Optional<byte[]> png() {
        if (!(handwriting instanceof Scan scan)) {
            return Optional.empty();
        }
        Stencil stencil = new Stencil(width, HEIGHT);
        pieces.forEach(piece -> stencil.copy(scan.image(), piece.from().box(), piece.to()));
        return Optional.of(stencil.png());
    }

    /** Where a true glyph is in the picture. */
    Box placeOf(int index, Spot glyph) {
        return spread ? pieces.get(index).to() : place(glyph.box(), pieces.get(0));
    }

    /** Where a glyph of the reading is, unless the line has been taken apart. */
    Optional<Box> placeOf(LineOutcome.Found found) {
        return spread ? Optional.empty() : Optional.of(place(found.spot().box(), pieces.get(0)));
    }

    private Box place(Box box, Piece piece) {
        return new Box(x(box.x(), piece), y(box.y(), piece), box.width() * scale, box.height() * scale);
    }

    private double x(double inSample, Piece piece) {
        return piece.to().x() + (inSample - piece.from().box().x()) * scale;
    }

    private double y(double inSample, Piece piece) {
        return piece.to().y() + (inSample - piece.from().box().y()) * scale;
    }

    /** Points within a pixel of the last are left out: they would be most of a report's size. */
    private void trace(Stroke stroke, Piece piece, StringBuilder path) {
        double lastX = 0;
        double lastY = 0;
        for (int i = 0; i < stroke.size(); i++) {
            double x = Math.round(2 * x(stroke.x(i), piece)) / 2.0;
            double y = Math.round(2 * y(stroke.y(i), piece)) / 2.0;
            if (i == 0) {
                path.append('M').append(Svg.number(x)).append(' ').append(Svg.number(y));
            }
            if (i == 0 || i == stroke.size() - 1 || Math.hypot(x - lastX, y - lastY) > 1) {
                path.append('L').append(Svg.number(x)).append(' ').append(Svg.number(y));
                lastX = x;
                lastY = y;
            }
        }
    }

    private record Piece(Spot from, Box to) {}
}
