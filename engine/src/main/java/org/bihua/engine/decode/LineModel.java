package org.bihua.engine.decode;

import java.io.IOException;
import org.bihua.engine.segment.Geometry;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;

/** What has been learned of one layout in one medium. */
@Internal
public record LineModel(Geometry geometry, Cues weights) {
    static LineModel read(BinaryInput in) throws IOException {
        return new LineModel(Geometry.read(in), Cues.read(in));
    }

    void write(BinaryOutput out) throws IOException {
        geometry.write(out);
        weights.write(out);
    }
}
