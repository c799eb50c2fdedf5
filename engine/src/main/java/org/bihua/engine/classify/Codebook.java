package org.bihua.engine.classify;

import java.io.IOException;
import java.util.Arrays;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;

/** One dimension of all prototypes: 256 centres found by k-means, and the nearest centre to each value. */
final class Codebook {
    private static final int CENTRES = 256;
    private static final int ITERATIONS = 20;

    private final float[] centres;
    private final byte[] codes;

    private Codebook(float[] centres, byte[] codes) {
        this.centres = centres;
        this.codes = codes;
    }

    static Codebook fit(float[] values) {
        float[] sorted = values.clone();
        Arrays.sort(sorted);
        // An even start serves the rare extreme values, which k-means would take long to reach.
        float[] centres = new float[CENTRES];
        for (int i = 0; i < CENTRES; i++) {
            centres[i] = sorted[0] + (sorted[sorted.length - 1] - sorted[0]) * i / (CENTRES - 1);
        }
        for (int i = 0; i < ITERATIONS; i++) {
            centres = movedToTheirMeans(centres, sorted);
        }
        return new Codebook(centres, new byte[0]).holding(values);
    }

    /** Other values by the same centres. It is quick where they are as they were. */
    Codebook holding(float[] values) {
        byte[] next = Arrays.copyOf(codes, values.length);
        for (int i = 0; i < values.length; i++) {
            if (centres[next[i] & 0xFF] != values[i]) {
                int found = Arrays.binarySearch(centres, values[i]);
                int above = Math.max(1, Math.min(CENTRES - 1, found >= 0 ? found : -found - 1));
                next[i] = (byte) (values[i] - centres[above - 1] < centres[above] - values[i] ? above - 1 : above);
            }
        }
        return new Codebook(centres, next);
    }

    private static float[] movedToTheirMeans(float[] centres, float[] sorted) {
        float[] moved = centres.clone();
        int next = 0;
        for (int i = 0; i < CENTRES; i++) {
            float border = i + 1 < CENTRES ? (centres[i] + centres[i + 1]) / 2 : Float.POSITIVE_INFINITY;
            int first = next;
            double sum = 0;
            while (next < sorted.length && sorted[next] <= border) {
                sum += sorted[next++];
            }
            moved[i] = next > first ? (float) (sum / (next - first)) : centres[i];
        }
        return moved;
    }

    float[] values() {
        float[] values = new float[codes.length];
        for (int i = 0; i < codes.length; i++) {
            values[i] = centres[codes[i] & 0xFF];
        }
        return values;
    }

    static Codebook read(BinaryInput in) throws IOException {
        return new Codebook(in.readFloats(), in.readBytes());
    }

    void write(BinaryOutput out) throws IOException {
        out.writeFloats(centres);
        out.writeBytes(codes);
    }
}
