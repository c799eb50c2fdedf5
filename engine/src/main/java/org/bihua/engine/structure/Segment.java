package org.bihua.engine.structure;

import java.io.IOException;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;

/**
 * A straight move of the pen in a glyph's {@link Square}.
 *
 * @param virtual whether the pen was in the air
 * @param from the unit of ink at which it starts
 * @param to the unit at which it ends
 */
record Segment(float x0, float y0, float x1, float y1, boolean virtual, int from, int to) {
    /** The lift between two strokes. */
    static Segment between(Segment earlier, Segment later) {
        return new Segment(earlier.x1, earlier.y1, later.x0, later.y0, true, earlier.to, later.from);
    }

    float dx() {
        return x1 - x0;
    }

    float dy() {
        return y1 - y0;
    }

    float length() {
        return norm(dx(), dy());
    }

    Segment reversed() {
        return new Segment(x1, y1, x0, y0, virtual, to, from);
    }

    static float norm(float x, float y) {
        return (float) Math.sqrt(x * x + y * y);
    }

    static Segment read(BinaryInput in) throws IOException {
        return new Segment(in.readFloat(), in.readFloat(), in.readFloat(), in.readFloat(), in.readBoolean(), 0, 0);
    }

    void write(BinaryOutput out) throws IOException {
        out.writeFloat(x0);
        out.writeFloat(y0);
        out.writeFloat(x1);
        out.writeFloat(y1);
        out.writeBoolean(virtual);
    }
}
