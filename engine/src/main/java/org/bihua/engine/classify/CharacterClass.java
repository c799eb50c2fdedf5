package org.bihua.engine.classify;

import java.io.IOException;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;

/**
 * What a classifier knows of one label, beside its prototypes.
 *
 * @param logPrior 0 for a common character, and less for a rare one
 * @param handicap scales this class's distances, so that one with few real samples can stand up to those with many
 */
@Internal
public record CharacterClass(String label, float logPrior, float handicap, Quadratic quadratic) {
    static CharacterClass read(BinaryInput in) throws IOException {
        return new CharacterClass(in.readUTF(), in.readFloat(), in.readFloat(), Quadratic.read(in));
    }

    void write(BinaryOutput out) throws IOException {
        out.writeUTF(label);
        out.writeFloat(logPrior);
        out.writeFloat(handicap);
        quadratic.write(out);
    }
}
