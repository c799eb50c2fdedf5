package org.bihua.engine.numeric;

import java.io.IOException;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;

/** A vector at one byte a value, in even steps from its lowest value to its highest. */
@Internal
public final class Rounded {
    private final float low;
    private final float step;
    private final byte[] levels;

    private Rounded(float low, float step, byte[] levels) {
        this.low = low;
        this.step = step;
        this.levels = levels;
    }

    /** Rounds to at most 255 steps; fewer steps compress better. */
    public static Rounded of(float[] values, int steps) {
        float low = Float.MAX_VALUE;
        float high = -Float.MAX_VALUE;
        for (float value : values) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        float step = (high - low) / steps;
        byte[] levels = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            levels[i] = (byte) Math.round((values[i] - low) / step);
        }
        return new Rounded(low, step, levels);
    }

    public float[] values() {
        float[] values = new float[levels.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = low + step * (levels[i] & 0xFF);
        }
        return values;
    }

    public static Rounded read(BinaryInput in) throws IOException {
        return new Rounded(in.readFloat(), in.readFloat(), in.readBytes());
    }

    public void write(BinaryOutput out) throws IOException {
        out.writeFloat(low);
        out.writeFloat(step);
        out.writeBytes(levels);
    }
}
