package org.bihua.engine.decode;

import java.io.IOException;
import java.util.List;
import org.bihua.engine.numeric.Vectors;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;

/** A number for each {@link Cue}: the evidence for a glyph or a path, or the weights of that evidence. */
@Internal
public final class Cues {
    private static final List<Cue> ALL = List.of(Cue.values());

    /** Too few for the SIMD kernels to pay. */
    private final float[] values;

    Cues() {
        this(new float[ALL.size()]);
    }

    Cues(float[] values) {
        this.values = values;
    }

    public static Cues usualWeights() {
        Cues weights = new Cues();
        ALL.forEach(cue -> weights.add(cue, cue.usualWeight()));
        return weights;
    }

    @SuppressWarnings("EnumOrdinal") // An EnumMap would box, in the decoder's innermost loop.
    Cues add(Cue cue, double value) {
        values[cue.ordinal()] += (float) value;
        return this;
    }

    @SuppressWarnings("EnumOrdinal")
    double get(Cue cue) {
        return values[cue.ordinal()];
    }

    Cues plus(Cues other) {
        float[] sums = values.clone();
        for (int i = 0; i < sums.length; i++) {
            sums[i] += other.values[i];
        }
        return new Cues(sums);
    }

    float[] values() {
        return values;
    }

    double weigh(Cues evidence) {
        float sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i] * evidence.values[i];
        }
        return sum;
    }

    Cues times(double factor) {
        return new Cues(Vectors.scaled(values, factor));
    }

    Cues only(Cue.Source source) {
        Cues kept = new Cues();
        ALL.stream().filter(cue -> cue.source() == source).forEach(cue -> kept.add(cue, get(cue)));
        return kept;
    }

    Scores scoresOf(Cues evidence) {
        return new Scores(
                only(Cue.Source.RECOGNITION).weigh(evidence),
                only(Cue.Source.GEOMETRY).weigh(evidence),
                only(Cue.Source.LANGUAGE).weigh(evidence),
                only(Cue.Source.NETWORK).weigh(evidence));
    }

    /** Cues go by name, so that a file stays readable when a later release weighs more of them. */
    static Cues read(BinaryInput in) throws IOException {
        Cues cues = new Cues();
        for (int left = in.readInt(); left > 0; left--) {
            cues.add(Cue.valueOf(in.readUTF()), in.readFloat());
        }
        return cues;
    }

    void write(BinaryOutput out) throws IOException {
        // The network's weights are the fusion's, and are stored with it.
        List<Cue> own =
                ALL.stream().filter(cue -> cue.source() != Cue.Source.NETWORK).toList();
        out.writeList(own, (cue, output) -> {
            output.writeUTF(cue.name());
            output.writeFloat((float) get(cue));
        });
    }
}
