package org.bihua.projects.edit;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.store.GlyphFacts;

/** The glyphs that could be confirmed in bulk, as they stood when they were listed. Immutable. */
public final class Confirmable {
    /** The surest first. */
    private final List<GlyphFacts> glyphs;

    /** At each place, the errors to expect among the glyphs before it. */
    private final double[] errors;

    Confirmable(Stream<GlyphFacts> open) {
        glyphs = open.sorted(Comparator.comparingDouble(GlyphFacts::confidence).reversed())
                .toList();
        errors = new double[glyphs.size() + 1];
        for (int i = 0; i < glyphs.size(); i++) {
            errors[i + 1] = errors[i] + 1 - glyphs.get(i).confidence();
        }
    }

    /** How many there are, whatever their confidence. */
    public int size() {
        return glyphs.size();
    }

    /** What confirming those of at least this confidence would do. It is quick enough to follow a slider. */
    public Forecast above(double threshold) {
        int count = countAbove(threshold);
        return new Forecast(count, errors[count]);
    }

    List<GlyphRef> refsAbove(double threshold) {
        return glyphs.stream().limit(countAbove(threshold)).map(GlyphFacts::ref).toList();
    }

    private int countAbove(double threshold) {
        int low = 0;
        int high = glyphs.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (glyphs.get(middle).confidence() >= (float) threshold) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** How many glyphs would be confirmed, and how many of them are wrong if the confidences are right. */
    public record Forecast(int glyphs, double expectedErrors) {
        public double errorRate() {
            return glyphs == 0 ? 0 : expectedErrors / glyphs;
        }
    }
}
