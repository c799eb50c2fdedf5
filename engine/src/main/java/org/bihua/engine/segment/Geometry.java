package org.bihua.engine.segment;

import java.io.IOException;
import java.util.List;
import org.bihua.engine.numeric.Perceptron;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;

/**
 * What has been learned of the geometry of one kind of line.
 *
 * @param cuts the stroke-end perceptron: a glyph ends with this fragment
 * @param glyphs these pieces are one whole glyph
 * @param pairs the pair perceptron: these two neighbours are two glyphs
 */
@Internal
public record Geometry(Perceptron cuts, Perceptron glyphs, Perceptron pairs, Shapes shapes) {
    /** Far below even odds, since a missed boundary cannot be mended and a needless one only costs time. */
    public static final double LEAST_CUT_LOG_ODDS = -4.5;

    public static Geometry untrained() {
        return new Geometry(
                Perceptron.untrained(Cuts.INPUTS),
                Perceptron.untrained(Segmentation.GLYPH_INPUTS),
                Perceptron.untrained(Segmentation.PAIR_INPUTS),
                Shapes.untrained());
    }

    public Segmentation segment(Line line, List<Piece> fragments, Segmentation.BoundaryFilter keeps) {
        return new Segmentation(line, fragments, cuts, keeps);
    }

    public double glyphLogOdds(Segmentation segmentation, int from, int to, Piece glyph) {
        return glyphs.logOdds(segmentation.glyphInputs(from, to, glyph));
    }

    public double pairLogOdds(Segmentation segmentation, Piece before, int boundary, Piece after) {
        return pairs.logOdds(segmentation.pairInputs(before, boundary, after));
    }

    public static Geometry read(BinaryInput in) throws IOException {
        return new Geometry(Perceptron.read(in), Perceptron.read(in), Perceptron.read(in), Shapes.read(in));
    }

    public void write(BinaryOutput out) throws IOException {
        cuts.write(out);
        glyphs.write(out);
        pairs.write(out);
        shapes.write(out);
    }
}
