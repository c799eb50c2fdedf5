package org.bihua.engine.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;
import org.bihua.engine.segment.Line;
import org.bihua.engine.segment.Piece;
import org.bihua.engine.support.Internal;

/** What the network makes of a line. It is shown the line once, and then asked about any stretch. For one thread. */
@Internal
public final class Opinion {
    // In pixels of the sheet.
    private static final double HANZI_IN_LINE = 40;
    private static final double HANZI_IN_COLUMN = 36;
    private static final double HANZI_ALONE = 42;
    private static final double LINE_MARGIN = 8;
    private static final double GLYPH_MARGIN = 20;
    private static final double GAP = 6;

    /** A glyph alone is scaled by its height, unless it is as flat as 一. */
    private static final double FLATTEST = 0.8;

    /** Some 300 hanzi. What is longer is a rule or a trail of dust, and the network's cost grows with the square. */
    private static final double LONGEST = 12_000;

    private final Frames frames;

    /** From a place along the line to the place on the sheet. */
    private final DoubleUnaryOperator place;

    private final Map<List<Double>, Votes> asked = new HashMap<>();

    private Opinion(Frames frames, DoubleUnaryOperator place) {
        this.frames = frames;
        this.place = place;
    }

    /** Shows the network one glyph. It has no opinion on a mere point. */
    public static Votes onGlyph(Network network, Handwriting handwriting, Region glyph) {
        Box box = handwriting.boundsOf(glyph);
        if (box.longerSide() == 0) {
            return Votes.ABSTENTION;
        }
        double scale = HANZI_ALONE / Math.max(box.height(), FLATTEST * box.width());
        Sheet sheet = new Sheet(scale * box.width() + 2 * GLYPH_MARGIN);
        sheet.centre(handwriting, glyph, scale);
        return new Frames(network, sheet.image()).between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Shows the network a row, straightened and without its noise, unless it is far too long. */
    public static Optional<Opinion> onRow(Network network, Line line, Region noise) {
        Piece all = Piece.joining(line.fragments());
        double scale = HANZI_IN_LINE / line.size();
        double left = all.box().x() - LINE_MARGIN / scale;
        double width = scale * all.box().width() + 2 * LINE_MARGIN;
        if (width > LONGEST) {
            return Optional.empty();
        }
        DoubleUnaryOperator place = along -> scale * (along - left);
        double[] middles = IntStream.rangeClosed(0, (int) width)
                .mapToDouble(x -> line.middleAt(left + x / scale))
                .toArray();
        Sheet sheet = new Sheet(width);
        sheet.copy(
                line.handwriting(), all.region().minus(noise), scale, left, x -> middles[(int) place.applyAsDouble(x)]);
        return Optional.of(new Opinion(new Frames(network, sheet.image()), place));
    }

    /** The network reads only rows, so it is shown a column's likely glyphs side by side. */
    public static Optional<Opinion> onColumn(Network network, Line line, List<Piece> glyphs) {
        double scale = HANZI_IN_COLUMN / line.size();
        // Where each glyph begins along the column and on the sheet, and where the last one ends.
        double[] tops = new double[glyphs.size() + 1];
        double[] lefts = new double[glyphs.size() + 1];
        tops[0] = glyphs.get(0).box().x();
        lefts[0] = LINE_MARGIN;
        for (int i = 0; i < glyphs.size(); i++) {
            Box box = glyphs.get(i).box();
            double next = i + 1 < glyphs.size() ? glyphs.get(i + 1).box().x() : box.right();
            tops[i + 1] = Math.max(Math.nextUp(tops[i]), (box.right() + next) / 2);
            lefts[i + 1] = lefts[i] + Math.max(scale * box.height(), HANZI_IN_COLUMN / 2) + GAP;
        }
        double width = lefts[glyphs.size()] + LINE_MARGIN;
        if (width > LONGEST) {
            return Optional.empty();
        }
        Sheet sheet = new Sheet(width);
        for (int i = 0; i < glyphs.size(); i++) {
            Box box = glyphs.get(i).box().transposed();
            double fitting = Math.min(scale, Network.HEIGHT / box.height());
            double left = box.centreX() - (lefts[i] + lefts[i + 1]) / 2 / fitting;
            sheet.copy(line.handwriting(), glyphs.get(i).region(), fitting, left, x -> box.centreY());
        }
        return Optional.of(new Opinion(new Frames(network, sheet.image()), along -> interpolated(along, tops, lefts)));
    }

    /** The votes for what lies between two places along the line. */
    public Votes between(double from, double to) {
        return asked.computeIfAbsent(
                List.of(from, to), key -> frames.between(place.applyAsDouble(from), place.applyAsDouble(to)));
    }

    private static double interpolated(double x, double[] xs, double[] ys) {
        int next = 1;
        while (next < xs.length - 1 && xs[next] < x) {
            next++;
        }
        return ys[next - 1] + (ys[next] - ys[next - 1]) * (x - xs[next - 1]) / (xs[next] - xs[next - 1]);
    }
}
