package org.bihua.engine.classify;

import java.io.IOException;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;

/**
 * What a trained class was made from. With its mean and spreads, this is all that it takes to go on teaching it.
 *
 * @param glyphs how many confirmed glyphs it has learned from
 * @param shipped whether the starter knows it
 * @param firstLogPrior its log prior before any of those glyphs
 */
@Internal
public record ClassHistory(int glyphs, boolean shipped, float firstLogPrior) {
    /** Of a label that nothing is known of. */
    public static final ClassHistory NONE = new ClassHistory(0, false, 0);

    public ClassHistory plus(int moreGlyphs) {
        return new ClassHistory(glyphs + moreGlyphs, shipped, firstLogPrior);
    }

    public static ClassHistory read(BinaryInput in) throws IOException {
        return new ClassHistory(in.readInt(), in.readBoolean(), in.readFloat());
    }

    public void write(BinaryOutput out) throws IOException {
        out.writeInt(glyphs);
        out.writeBoolean(shipped);
        out.writeFloat(firstLogPrior);
    }
}
