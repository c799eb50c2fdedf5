package org.bihua.engine.decode;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.bihua.engine.numeric.Vectors;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;

/** A number for each {@link Cue}: the evidence for a glyph or a path, or the weights of that evidence. */
@Internal
public final class Cues {
    private static final List<Cue> ALL = List.of(Cue.values());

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
        return new Cues(Vectors.plus(values, 1, other.values));
    }

    float[] values() {
        return values;
    }

    double weigh(Cues evidence) {
        return Vectors.dot(values, evidence.values);
    }

    Scores scoresOf(Cues evidence) {
        double recognition = Stream.of(Cue.LIKELIHOOD, Cue.LIKELIHOOD_BY_INK, Cue.CLOSENESS, Cue.CLOSENESS_BY_INK)
                .mapToDouble(cue -> get(cue) * evidence.get(cue))
                .sum();
        double language = get(Cue.LANGUAGE) * evidence.get(Cue.LANGUAGE);
        return new Scores(recognition, weigh(evidence) - recognition - language, language);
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
        out.writeList(ALL, (cue, output) -> {
            output.writeUTF(cue.name());
            output.writeFloat((float) get(cue));
        });
    }
}
