package org.bihua.engine.reference;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;

/** One way to write a character: its strokes in order, in a unit square with y pointing down. */
@Internal
public record Form(List<Stroke> strokes) {
    private static final float STEPS = 255;

    public Form {
        strokes = List.copyOf(strokes);
    }

    public Box bounds() {
        return Ink.of(strokes).extent();
    }

    static Form read(BinaryInput in) throws IOException {
        List<Stroke> strokes = new ArrayList<>();
        for (int left = in.readUnsignedByte(); left > 0; left--) {
            float[] xy = new float[2 * in.readUnsignedByte()];
            for (int i = 0; i < xy.length; i++) {
                xy[i] = in.readUnsignedByte() / STEPS;
            }
            strokes.add(Stroke.of(xy));
        }
        return new Form(strokes);
    }

    void write(BinaryOutput out) throws IOException {
        out.writeByte(strokes.size());
        for (Stroke stroke : strokes) {
            out.writeByte(stroke.size());
            for (int i = 0; i < stroke.size(); i++) {
                out.writeByte(rounded(stroke.x(i)));
                out.writeByte(rounded(stroke.y(i)));
            }
        }
    }

    private static int rounded(float coordinate) {
        return Math.round(STEPS * Math.max(0, Math.min(1, coordinate)));
    }
}
