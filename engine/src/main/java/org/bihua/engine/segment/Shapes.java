package org.bihua.engine.segment;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bihua.engine.numeric.Matrices;
import org.bihua.engine.numeric.Vectors;
import org.bihua.engine.reference.Form;
import org.bihua.engine.reference.Forms;
import org.bihua.engine.reference.GlyphKind;
import org.bihua.engine.sample.Box;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;

/**
 * How a glyph's width, height and place across the line differ from those of its reference form. Hanzi, digits and
 * punctuation each have their own means and spreads, which is what keeps a 1 from being taken for part of a hanzi.
 */
@Internal
public final class Shapes {
    private static final int MEASURES = 3;
    private static final List<GlyphKind> KINDS = List.of(GlyphKind.values());

    /** A hanzi's reference form is about this large in its square. */
    private static final double REFERENCE_SIZE = 0.85;

    /** Added to widths and heights before their logarithm is taken, as the thickness of a thin glyph says little. */
    private static final double THICKNESS = 0.15;

    private static final double DEGREES_OF_FREEDOM = 4;

    /** What is already known counts as this many glyphs. */
    private static final double PRIOR_GLYPHS = 50;

    private static final Box ANY_HANZI = new Box(0.1, 0.08, 0.8, 0.84);
    private static final Map<String, Box> REFERENCE_BOXES = new ConcurrentHashMap<>();

    /** One row for each kind of glyph. */
    private final float[][] means;

    private final float[][] variances;

    private Shapes(float[][] means, float[][] variances) {
        this.means = means;
        this.variances = variances;
    }

    static Shapes untrained() {
        float[][] variances = new float[KINDS.size()][MEASURES];
        Arrays.stream(variances).forEach(row -> Arrays.fill(row, 0.25f));
        return new Shapes(new float[variances.length][MEASURES], variances);
    }

    /** Student's t, so that one oddly written glyph is not ruled out. */
    public double logDensity(Line line, Piece glyph, String label) {
        int kind = indexOf(label);
        float[] differences = differences(line, glyph, label);
        double variance = 1;
        double base = 1;
        for (int i = 0; i < MEASURES; i++) {
            double offset = differences[i] - means[kind][i];
            variance *= variances[kind][i];
            base *= 1 + offset * offset / (variances[kind][i] * DEGREES_OF_FREEDOM);
        }
        return -(Math.log(variance) + (DEGREES_OF_FREEDOM + 1) * Math.log(base)) / 2;
    }

    Shapes trainedOn(List<Example> examples) {
        float[][] sums = Matrices.blend(PRIOR_GLYPHS, means, 0, means);
        float[][] squares = Matrices.blend(PRIOR_GLYPHS, variances, 0, variances);
        double[] counts = new double[means.length];
        Arrays.fill(counts, PRIOR_GLYPHS);
        for (Example example : examples) {
            Vectors.addScaled(sums[example.kind], 1, example.differences);
            counts[example.kind]++;
        }
        Arrays.setAll(sums, kind -> Vectors.scaled(sums[kind], 1 / counts[kind]));
        for (Example example : examples) {
            float[] offsets = Vectors.minus(example.differences, sums[example.kind]);
            for (int i = 0; i < MEASURES; i++) {
                squares[example.kind][i] += offsets[i] * offsets[i];
            }
        }
        Arrays.setAll(squares, kind -> Vectors.scaled(squares[kind], 1 / counts[kind]));
        return new Shapes(sums, squares);
    }

    private static int indexOf(String label) {
        return KINDS.indexOf(GlyphKind.of(label));
    }

    private static float[] differences(Line line, Piece glyph, String label) {
        Box upright = REFERENCE_BOXES.computeIfAbsent(label, key -> Forms.shipped().of(key).stream()
                .findFirst()
                .map(Form::bounds)
                .orElse(ANY_HANZI));
        Box reference = line.isVertical() ? upright.transposed() : upright;
        Box box = glyph.box();
        double scale = REFERENCE_SIZE / line.size();
        double across = box.centreY() - line.frame().middleAt(box.centreX());
        return new float[] {
            (float) Math.log((scale * box.width() + THICKNESS) / (reference.width() + THICKNESS)),
            (float) Math.log((scale * box.height() + THICKNESS) / (reference.height() + THICKNESS)),
            (float) (scale * across - (reference.centreY() - 0.5))
        };
    }

    static Shapes read(BinaryInput in) throws IOException {
        return new Shapes(in.readMatrix(), in.readMatrix());
    }

    void write(BinaryOutput out) throws IOException {
        out.writeMatrix(means);
        out.writeMatrix(variances);
    }

    /** One glyph whose label is known. */
    static final class Example {
        private final int kind;
        private final float[] differences;

        Example(Line line, Piece glyph, String label) {
            kind = indexOf(label);
            differences = differences(line, glyph, label);
        }
    }
}
