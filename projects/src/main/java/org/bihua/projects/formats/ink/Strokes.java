package org.bihua.projects.formats.ink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.projects.formats.input.Limits;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.spi.SampleFormat;
import org.bihua.projects.formats.truth.Truths;

/** Gathers the ink of one sample point by point, within the {@link Limits}. */
public final class Strokes {
    private final List<Stroke> strokes = new ArrayList<>();
    private float[] xy = new float[256];
    private int filled;
    private int points;

    /** What y must be multiplied by where a tablet counts more points to the inch one way than the other. */
    static double stretchOfY(double resolutionOfX, double resolutionOfY) {
        double stretch = resolutionOfX / resolutionOfY;
        return stretch > 0 && Double.isFinite(stretch) ? stretch : 1;
    }

    public void add(double x, double y) throws Refusal {
        Limits.requirePoints(++points);
        Limits.requireCoordinate(Math.max(Math.abs(x), Math.abs(y)));
        if (filled == xy.length) {
            xy = Arrays.copyOf(xy, 2 * filled);
        }
        xy[filled++] = (float) x;
        xy[filled++] = (float) y;
    }

    /** Lifts the pen, and gives the stroke's points. A stroke without any is dropped. */
    public Region end() throws Refusal {
        if (filled == 0) {
            return Region.EMPTY;
        }
        strokes.add(Stroke.of(Arrays.copyOf(xy, filled)));
        Limits.requireStrokes(strokes.size());
        Region region = Region.range(points - filled / 2, points);
        filled = 0;
        return region;
    }

    public Ink ink() {
        return Ink.of(strokes);
    }

    /** The ink as a single character, which has no label if that is empty. */
    SampleFormat.Content character(String label) {
        return new SampleFormat.Content(ink(), SampleKind.CHAR, "", subject -> Truths.ofText(label));
    }
}
